/** Right but no better is a hint, and worse is nothing. */
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { declineReasonsIn, findingsIn, fixAll, TYPESCRIPT } from "./support/engine.ts";

const within = (body: string, parameters = "xs, ys") =>
  `export function subject(${parameters}) {\n${body}\n}\n`;
const levelsOf = (code: string, settings = {}) =>
  findingsIn(code, settings).map(({ level }) => level);

// prettier-ignore
describe("the level of a right rewrite", () => {
  for (const [what, body] of Object.entries({
    "a filtered table": "const ids = {}; for (const x of xs) if (x.payer) ids[x.payer] = true; return ids;",
    "a seed in a list": "let most = 0; for (const x of xs) if (x.size > most) most = x.size; return most;",
    "a filter over indexes": "let at = -1, low = 500; for (let i = 0; i < xs.length; i++) if (!ys[i] && xs[i] < low) { low = xs[i]; at = i; } return at;",
    "a key that is worked out twice": "let best, low = Infinity; for (const x of xs) { const d = Math.abs(x.a - ys); if (d < low) { low = d; best = x; } } return [best, low];",
  }))
    it(`is a hint for ${what}`, () => assert.deepEqual(levelsOf(within(body)), ["hint"]));

  for (const [what, before, after, settings] of [
    [
      "a table whose pair would be split over lines",
      "const table = {};\n  xs.headers.forEach((header) => {\n    table[header.key] = header.value;\n  });\n  return table;",
      ["xs.headers", "globalThis.hostApplication.currentRequest.allItsHeaders"],
    ],
    [
      "a second list that may run out",
      "for (let i = 0; i < xs.length; i++) {\n  const mark = xs[i];\n  const place = ys[i];\n  draw(mark, place);\n}",
      ["draw(", "if (place) draw("],
    ],
    [
      "a partition behind a long filter",
      "const good = [];\nconst bad = [];\nfor (const path of xs) {\n  if (path.old) continue;\n  if (path.exists) good.push(path);\n  else bad.push(path);\n}\nshow(good, bad);",
      ["path.old", "ys.defaultWorkspace && path.normalisedName === ys.defaultWorkspace"],
    ],
    [
      "a pasted groupBy beside lodash's",
      "const groups = {};\nfor (const x of xs) {\n  if (!groups[x.kind]) groups[x.kind] = [];\n  groups[x.kind].push(x);\n}\nreturn groups;",
      ["push(x)", "push(x.name)"],
      { library: "lodash" },
    ],
  ] as const)
    it(`is a hint for ${what}`, () => {
      assert.deepEqual(levelsOf(within(before), settings), ["info"]);
      assert.deepEqual(levelsOf(within(before.replace(after[0], after[1])), settings), ["hint"]);
    });

  it("is a hint where a filter would only stand for a reduce's seed", () => {
    const body = "return xs.reduce((a, b) => (b.wpm > a.wpm ? b : a), { wpm: 0 });";
    assert.deepEqual(levelsOf(within(body)), ["hint"]);
  });

  it("is nothing where a one-line total would need an odd name", () => {
    const body = "const sizes = xs.map(Number);\nreturn sizes.reduce((a, b) => a + b, 0);";
    assert.deepEqual(levelsOf(within(body)), ["hint"]);
    assert.deepEqual(levelsOf(within(body, "xs, sum")), []);
  });

  it("is nothing for the forEach of what may be a node", () => {
    const body = "const kinds = [];\nxs.forEach((child) => kinds.push(child.kind));\nreturn kinds;";
    assert.deepEqual(levelsOf(within(body)), ["hint"]);
    assert.deepEqual(levelsOf(within(body.replace("xs", "textNode"), "textNode")), []);
  });

  it("comes with a noun in place of a reduce's current", () => {
    const body = "return points.reduce((total, current) => total + current.up, 0);";
    assert.match(fixAll(within(body, "points")), /sumBy\(points, \(point\) => point\.up\)/);
  });

  it("is a hint where a ! would come just before a test for undefined", () => {
    const body = "const first = [...xs].sort((a, b) => a.rank - b.rank)[0];\nshow(first);";
    const levels = (code: string) => levelsOf(within(code, "xs: { rank: number }[]"), TYPESCRIPT);
    assert.deepEqual(levels(body), ["info"]);
    assert.deepEqual(levels(body.replace("show", "if (first === undefined) return;\nshow")), ["hint"]);
  });

  it("is a hint for a defensive copy, and no hint once the type is known", () => {
    const body = "const byId = new Map<string, X>(); xs.forEach((x) => { byId.set(x.id, x); }); return byId;";
    assert.deepEqual(levelsOf(within(body, "xs: Xs"), TYPESCRIPT), ["hint"]);
    assert.deepEqual(levelsOf(within(body, "xs: X[]"), TYPESCRIPT), ["info"]);
  });

  for (const [reason, body] of Object.entries({
    "short marker": "const MARK = [1, 2]; for (let i = 0; i < MARK.length; i++) { if (MARK[i] !== xs[i]) { stop(); return; } }",
    "hot loop": "for (const row of xs) for (let i = 1; i < row.length; i++) { ys.total += row[i] * row[i - 1]; }",
    "the index stays": "for (let i = 0; i < xs.length; i++) draw(xs[i], ys[i], i);",
    "only numbered": "for (let i = 0; i < xs.length; i += 4) draw(xs[i], xs[i + 1], xs[i + 2], xs[i + 3]);",
    "shifted at each use": "const all = []; for (let i = 1; i <= 9; i++) all.push({ id: i, rank: i, at: ys + i }); return all;",
    "copies a collection": "const all = []; for (const [key, x] of new Map(xs)) if (!ys.has(key)) all.push(x.id); return all;",
    "take half of it": "for (const [key, value] of Object.entries(xs)) if (value === ys) return key; return null;",
    "maps every element": "for (const x of [...xs]) { const hit = look(x); if (hit) return hit; } return null;",
    "fill the same result": "const all = []; for (const x of [...xs]) all.push(x.id); for (const y of ys) all.push(y.id); return all;",
    "two long answers": "for (const x of [...xs]) if (x.off) return false; return ys.width === ys.height && ys.depth === ys.height && ys.colour === ys.wanted.colour;",
    "needs a variable and a test": "for (const x of [...xs]) if (!(x in ys)) return `${x} is missing`; go();",
    "many statements": "let n = 0; for (const x of [...xs]) { const a = f(x); if (a > 1) continue; const b = g(x); if (b > a) continue; const c = h(x); if (c > a + b + c) n++; } return n;",
    "chain or statements": "return [...xs].filter((x) => x.on).sort((a, b) => a.at - b.at);",
    "the forEach reads as well": "xs.forEach((x, i) => { draw(x, ys[i]); });",
    "differ in length on purpose": 'return xs.map((mark, i) => ({ mark, note: ys[i]?.text ?? "" }));',
    "copies a whole collection": "for (const x of new Set(xs)) if (!ys.has(x)) return false; return true;",
    "a seed stands in a list": "let gap = 0; for (let i = 0; i < xs.length; i++) gap = Math.max(gap, xs[i] * i); return gap;",
    "inside an if's head": "for (const marker of [...xs]) {\n  if (!marker) continue;\n  if (marker.hidden) continue;\n  if (Math.hypot(marker.x - ys.x, marker.y - ys.y) < ys.radius) return false;\n}\ngo();",
    "unpacked twice": 'const all = {}; for (const x of xs) { const [key, value] = x.split("="); if (key) all[key] = value; } return all;',
  }))
    it(`is nothing for: ${reason}`, () => {
      assert.deepEqual(levelsOf(within(body)), []);
      assert.ok(declineReasonsIn(within(body)).some((one) => one.includes(reason)));
      assert.equal(levelsOf(within(body), { ignoresTaste: true }).length, 1);
    });

  it("is nothing for a hint that takes more lines than its loop", () => {
    const body = "const rows = [];\nfor (let i = 0; i < 9; i++) rows.push({ name: xs.name, at: i, source: ys.source, on: true });\nuse(rows);";
    assert.match(declineReasonsIn(within(body)).join(), /more lines/);
  });

  it("is nothing in a function that is the helper, by whatever name", () => {
    const least = (name: string, key: string) => `export function ${name}(xs) { let low = xs[0]; for (const x of xs) if (x${key} < low${key}) low = x; return low; }`;
    assert.deepEqual(levelsOf(least("findMin", "")), []);
    assert.deepEqual(levelsOf(least("findMin", ".price")), ["info"]);
  });
});

// prettier-ignore
describe("the spelling of a rewrite", () => {
  const typed = (body: string, parameters: string) => fixAll(within(body, parameters), TYPESCRIPT);

  it("keeps type arguments where the author had them", () =>
    assert.match(typed("const beds = new Map<string, number>();\nfor (const x of xs) beds.set(x, 1);\nuse(beds);", "xs: string[]"), /const beds = new Map<string, number>\(xs/));
  it("looks for a plain value with indexOf or includes, where that is exact", () => {
    const index = "for (let i = 0; i < xs.length; i++) if (xs[i] === y) return i;\nreturn -1;";
    const flag = "for (const x of xs) if (x === y) return true;\nreturn false;";
    assert.match(typed(index, "xs: number[], y: number"), /return xs\.indexOf\(y\);/);
    assert.match(typed(flag, "xs: string[], y: string"), /return xs\.includes\(y\);/);
    assert.match(typed(flag, "xs: number[], y: number"), /xs\.some\(/);
    assert.match(typed(flag, 'xs: ("a" | "b")[], y: string'), /xs\.some\(/);
  });
  it("calls sum by its name where only a reduce had it", () =>
    assert.match(typed("return xs.reduce((sum, x) => sum + x, 0);", "xs: number[]"), /return sum\(xs\);/));
  it("shortens a long name to its noun", () =>
    assert.match(typed("const all: string[] = [];\nfor (let i = 0; i < connectionStringTemplates.length; i++) all.push(connectionStringTemplates[i].trim());\nreturn all;", "connectionStringTemplates: string[]"), /\(template\) =>/));
  it("puts no Infinity in a list", () =>
    assert.match(typed("return xs.reduce((low, x) => (x < low ? x : low), Infinity);", "xs: number[]"), /min\(xs\) \?\? Infinity/));
  it("leaves no blank first line, and no guard that the type answers", () => {
    const body = "for (let i = 0; i < xs.length; i++) {\n  const from = xs[i];\n  const to = xs[i + 1];\n\n  if (to) link(from, to);\n}";
    assert.match(typed(body, "xs: { id: 1 }[]"), /eachCons\(xs, 2\)\) \{\n {2}link\(from, to\);/);
    assert.match(typed(body, "xs: number[]"), /eachCons\(xs, 2\)\) \{\n {2}if \(to\) link/);
  });
  it("puts a return in braces where the file always does", () => {
    const guards = "if (!xs) {\n  return;\n}\nif (!ys) {\n  return;\n}\n";
    assert.match(fixAll(within(`${guards}for (const x of xs) {\n  if (x.off) {\n    return;\n  }\n}\ngo();`)), /x\.off\)\) \{\n +return;/);
  });
  it("calls no array method on what shows itself to be something else", () => {
    assert.deepEqual(levelsOf(within("const all = []; xs.headers.forEach((value, key) => { all.push({ key, value }); }); return all;")), []);
    assert.deepEqual(levelsOf(within("const all = new Set(); xs.find(j.Identifier).forEach((path) => { all.add(path.name); }); return all;")), []);
    assert.deepEqual(levelsOf(within('const links = $("a"); const all = []; for (let i = 0; i < links.length; i++) all.push(links[i].href); return all;')), []);
  });
  it("names elements with real words", () => {
    assert.match(fixAll(within("for (let i = 0; i < a.length; i++) draw(a[i], b[i]);", "a, b")), /\[left, right\]/);
    assert.match(typed("const all = [];\nfor (let i = 0; i < queue.length; i++) all.push(queue[i].id);\nreturn all;", "queue: Ticket[]"), /\(ticket\) =>/);
  });
});

// prettier-ignore
describe("a warning is a real bug", () => {
  for (const [what, body] of Object.entries({
    "0 is ruled out anyway": "let low = Infinity; for (const x of xs) { if (x.n && x.n > 0 && x.n < low) { low = x.n; log(); } } return low;",
    "the bound is a budget": "for (const x of xs) { if (x.n && x.n < ys) { ys = ys - x.n; } } return ys;",
    "MIN_VALUE is a mark": "let top = Number.MIN_VALUE; for (const x of xs) { top = Math.max(x, top); log(); } return top === Number.MIN_VALUE;",
    "MIN_VALUE seeds a minimum": "let low = Number.MIN_VALUE; for (const x of xs) { low = Math.min(x, low); log(); } return low;",
  }))
    it(`so there is none where ${what}`, () => assert.deepEqual(levelsOf(within(body)), []));
});
