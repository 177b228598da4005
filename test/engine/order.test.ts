/** Each sample is a module whose `subject` shows a difference that a careless rewrite would make. */
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { declineReasonsIn, findingsIn, fixAll, type Settings } from "./support/engine.ts";
import { assertSameBehaviour, load } from "./support/run.ts";

const WRITER = `const open = () => ({ offset: 0, write(text) { this.offset += text.length; return text.length; } });`;

const moduleOf = (body: string, top = "") =>
  `${top}\nexport function subject(xs, extra) {\n${body}\n}\n`;

function rewrites(
  what: string,
  text: string,
  calls: () => unknown[][],
  settings: Settings = {},
): void {
  it(`rewrites ${what}`, async () => {
    const fixed = fixAll(text, settings);
    assert.notEqual(fixed, text, `declined: ${declineReasonsIn(text, settings)}`);
    const [before, after] = [text, fixed].map((code) => load(code, settings.filename).subject);
    await assertSameBehaviour(before, after, calls).catch((cause) => {
      throw new Error(`wrong:\n${fixed}`, { cause });
    });
  });
}

function declines(what: string, text: string, reason: RegExp, settings?: Settings): void {
  it(`declines ${what}`, () => {
    assert.equal(fixAll(text, settings), text);
    assert.match(declineReasonsIn(text, settings).join("; "), reason);
  });
}

function warns(what: string, text: string, caveat: RegExp, settings?: Settings): void {
  it(`names ${what}`, () => {
    const [finding] = findingsIn(text, settings);
    assert.match(finding.caveats.map(({ id, message }) => `${id}: ${message}`).join("; "), caveat);
  });
}

const TS = { filename: "sample.ts" };
const WORDS = () => [[["a", "bcd", "ef"]], [[]]];

// prettier-ignore
describe("the order of evaluation", () => {
  rewrites("a read before a call that changes it", moduleOf(`const w = open(); const out = []; for (const x of xs) { const start = w.offset; const size = w.write(x); out.push([size, start]); } return out;`, WRITER), WORDS);
  rewrites("a destructured read before such a call", moduleOf(`const w = open(); const out = []; for (const x of xs) { const { offset } = w; const size = w.write(x); if (size > 1) out.push(offset); } return out;`, WRITER), WORDS);
  rewrites("a copy of a counter before the call that steps it", moduleOf(`count = 0; const out = []; for (const x of xs) { const was = count; out.push([step(x), was]); } return out;`, "let count = 0; const step = (x) => (count += x.length);"), WORDS);
  rewrites("a parse that throws before the guard", moduleOf(`const out = []; for (const x of xs) { const data = JSON.parse(x); if (x.length > 1) out.push(data); } return out;`), () => [[["10", "2"]], [["10", "{"]]]);
  declines("a parse that would move behind a filter", moduleOf(`let total = 0; for (const x of xs) { const n = JSON.parse(x); if (x.length > 1) total += n; } return total;`), /JSON\.parse may throw/);
  declines("a parse that would run past the stop", moduleOf(`const out = []; for (const x of xs) { if (!JSON.parse(x)) continue; if (x === "0") break; out.push(x); } return out;`), /JSON\.parse may throw/);
  declines("a filter that reads what the sum's call changes", moduleOf(`let total = 0; for (const x of xs) { if (extra.offset < 9) total += extra.write(x); } return total;`), /would move past what it changes/);
  declines("a result that was read before the key's call", moduleOf(`let at = -1, top = -Infinity; for (const x of xs) { const start = extra.offset; const size = extra.write(x); if (size > top) { top = size; at = start; } } return at;`), /would move past what it changes/);
  declines("a seed that a call in an if changes", moduleOf(`let top = extra.offset; if (xs.length) extra.write("x"); for (const x of xs) if (x > top) top = x; return top;`), /first value of top/);
  declines("a generator that would run ahead", moduleOf(`const out = []; for (const x of read(xs)) { if (x) out.push([x, line]); } return out;`, "let line = 0; function* read(xs) { for (const x of xs) { line++; yield x; } }"), /generator would run ahead/);
  declines("a throw that only some elements reached", moduleOf(`let best; for (const x of xs) if (!best || new URL(x).port < new URL(best).port) best = x; return best;`), /URL may throw/);
  rewrites("a read that throws before the guard", moduleOf(`const out = []; for (const x of xs) { const city = x.home.city; if (x.ok) out.push(city); } return out;`), () => [[[{ ok: true, home: { city: "a" } }]], [[{ ok: false }]]]);
  warns("a lost read beside another missing key", moduleOf(`let top = Infinity; for (const x of xs) { const fee = x.plan.fee; top = Math.min(top, x.v); } return top;`), /if x\.v is NaN.*, and it may no longer throw if x\.plan is/);
  warns("a lost read of a lookup", moduleOf(`let total = 0; for (const x of [...xs]) { const fee = extra[0].fee * x.n; if (x.ok) total += fee; } return total;`), /no longer throw if extra\[0\] is/);
  rewrites("a key with an effect, past a NaN", moduleOf(`const w = open(); let best, top = 9; for (const x of [...xs]) { const key = w.write(x) * x; if (key < top) { top = key; best = x; } } return [best, w.offset];`, WRITER), WORDS, { library: "es-toolkit" });
  warns("a read that the loop made after its hit", moduleOf(`let found = false; for (const x of xs) { if (x.plan.fee > 0) found = true; } return found;`), /it may no longer throw if x\.plan is/);
  warns("a read past the end of the loop", moduleOf(`const out = []; for (const x of xs) { if (!x.plan.fee) continue; if (x.last) break; out.push(x); } return out;`), /it may now throw if x\.plan is/);
  warns("a read of each leader on the way", moduleOf(`let best = null, top = 0; for (const x of xs) if (x.v > top) { top = x.v; best = x.plan.fee; } return best;`), /no longer throw if x\.plan is/);
  warns("a seed that may be a null which ties with 0", `export function subject(xs: number[], seed: number | null) { let top = seed; for (const x of xs) if (x.toString().length <= top) top = x.toString().length; return top; }`, /missing-key: seed has to be a number/, TS);
  declines("a search by index that goes on past a falsy result", moduleOf(`let found; for (let i = 0; i < xs.length; i++) if (!found && xs[i].ok) found = extra[i]; return found;`), /falsy/);
  const MARK = "const out = []; for (const x of [...xs]) if (re.test(x)) out.push(x.replace(re, `*`)); return out;";
  const CATS = ["a cat", "cat", "cat b"];
  const GLOBAL = /cat/g;
  rewrites("a test and a replace with a pattern that is built", moduleOf(`const re = new RegExp(extra, "g"); ${MARK}`), () => [[CATS, "cat"]]);
  rewrites("a test and a replace with a pattern that is given", moduleOf(`const re = extra; ${MARK}`), () => [[CATS, GLOBAL]]);
  declines("a slice that is sorted, and made again", moduleOf(`for (let i = 0; i < xs.length; i += 3) console.log(xs.slice(i, i + 3).sort()[1], xs.slice(i, i + 3).join());`), /two copies/);
  declines("a slice that is made anew for each try", moduleOf(`for (let i = 0; i < xs.length; i += 3) for (const send of extra) send(xs.slice(i, i + 3));`), /two copies/);
  warns("an imported variable that a call may change", moduleOf(`let total = 0; for (const x of [...xs]) if (cursor < 4) total += write(x); return total;`, `import { cursor, write } from "./file.js";`), /calls: write/);
  rewrites("a spread of a lookup that may miss", `export function subject(xs: string[], grants: Record<string, string[]>) { const out: string[] = []; for (const x of xs) out.push(...grants[x]); return out; }`, () => [[["a"], { a: ["r"] }], [["b"], {}]], TS);
  warns("a listed key that every object has", `export function subject(xs: ("field" | "constructor")[]) { const out: Record<string, number> = {}; for (const x of xs) out[x] = (out[x] ?? 0) + 1; return out; }`, /object-keys/, TS);
  warns("a read that no longer throws", moduleOf(`let total = 0; for (const x of [...xs]) { const fee = x.plan.fee; if (x.ok) total += fee; } return total;`), /missing-key: it may no longer throw if x\.plan is/);
});

// prettier-ignore
describe("what other code can see", () => {
  declines("outer state after a throw", moduleOf(`loaded = []; for (const x of xs) loaded.push(JSON.parse(x));`, "export let loaded = [];"), /other code could see loaded/);
  declines("outer state during an await", `export let loaded = [];\nexport async function subject(fetch) { loaded = []; for (const x of await fetch()) loaded.push(x.id); }`, /other code could see loaded/);
  declines("a list that a caller adds to while the loop waits", `async function flush(xs, send) { for (let i = 0; i < xs.length; i += 2) await send(xs.slice(i, i + 2)); }\nexport function subject(mails) { flush(mails, print); mails.push(1); }`, /other code changes the source/);
  warns("a list that anything may add to while the loop waits", `export async function subject(xs: number[], send) { for (let i = 0; i < xs.length; i += 2) await send(xs.slice(i, i + 2)); }`, /^calls: a change to xs while the loop waits/, TS);
  warns("nothing for a private list", `export async function subject(given: number[], send) { const xs = [...given]; for (let i = 0; i < xs.length; i += 2) await send(xs.slice(i, i + 2)); }`, /^$/, TS);
  declines("outer state that a later seed may leave half set", moduleOf(`at = 0; top = xs[0].v; xs.forEach((x, i) => { if (x.v > top) { top = x.v; at = i; } }); return at;`, "export let at, top;"), /could see at before/);
  declines("variables that an eval reads", moduleOf(`let total = 0; for (const x of xs) total += eval(extra) * x; return total;`), /direct eval/);
});

// prettier-ignore
describe("functions as values", () => {
  rewrites("a detached method", moduleOf(`const out = []; for (const x of xs) { const run = x.run; out.push(run()); } return out;`), () => [[[{ run: isDetached }]]]);
  rewrites("a function that is named by its variable", moduleOf(`const out = []; for (const x of xs) { const render = () => x; out.push(render); } return out.map((f) => f.name);`), WORDS);
  const LATER = () => [[[{ n: 2 }, { n: 3 }]]];
  const RUN = "for (const x of xs) x.n = 0; return out.map((f) => f());";
  rewrites("a value that a closure keeps", moduleOf(`const out = []; for (const x of xs) { const old = x.n; out.push(() => old); } ${RUN}`), LATER);
  rewrites("a value that a method keeps", moduleOf(`const all = []; for (const x of xs) { const old = x.n; all.push({ get() { return old; } }); } const out = all.map((one) => one.get); ${RUN}`), LATER);
  rewrites("a value that a class keeps", moduleOf(`const all = []; for (const x of xs) { const old = x.n; all.push(class { n = old; }); } const out = all.map((One) => () => new One().n); ${RUN}`), LATER);
  rewrites("a variable's value that a closure keeps", moduleOf(`const out = []; for (const x of xs) { const born = age; out.push(() => born + x.n); } age++; ${RUN}`, "let age = 0;"), LATER);
  declines("a closure over a value of the element found", moduleOf(`for (const { n } of xs) if (n > 1) return () => n; return null;`), /when a function runs/);
  declines("a closure over a value of an inner loop", moduleOf(`const out = []; for (const x of xs) for (const y of x.all) { const old = x.n; out.push(() => old + y); } return out;`), /when a function runs/);
  declines("closures that share one variable", moduleOf(`const out = []; let n; for (const x of xs) { n = x.n; out.push(() => n); } return out;`), /changes after it is made/);
  declines("a method that would be called on the element found", moduleOf(`for (const [name, run] of Object.entries(xs)) { if (name === extra) return run(); } return null;`), /called as a method/);
});

function isDetached(this: unknown) {
  return this === undefined;
}

// prettier-ignore
describe("what the source is", () => {
  rewrites("a walk over holes", moduleOf(`const slots = []; slots[xs.length] = 1; const out = []; for (const slot of slots) out.push(slot ?? 0); return out;`), WORDS);
  declines("a forEach that skips holes", moduleOf(`const slots = new Array(9); slots[extra] = 1; let total = 0; slots.forEach((slot) => { total += slot; }); return total;`), /holes/);
  declines("a forEach that skips holes, beside another list", moduleOf(`const slots = Array(9); slots.forEach((slot, i) => console.log(slot, xs[i].id, xs[i].name));`), /holes/);
  rewrites("holes that a function gives", moduleOf(`const days = week(); const out = []; for (const day of days) out.push(day ?? 0); return out;`, "const week = () => new Array(7);"), WORDS);
  rewrites("holes that a caller passes", `const isFull = (board: string[]) => { for (const cell of board) if (!cell) return false; return true; };\nexport function subject() { const board = Array<string>(9); board[4] = "x"; return isFull(board); }`, WORDS, TS);
  rewrites("holes in the rows of a table", moduleOf(`const grid: string[][] = Array.from({ length: 2 }, () => new Array(3)); return grid.map((row) => { const out: string[] = []; for (const cell of row) out.push(cell ?? "."); return out; });`), WORDS, TS);
  rewrites("holes in a field of a record", moduleOf(`const game: { board: string[] } = { board: Array(3) }; const { board } = game; const out: string[] = []; for (const cell of board) out.push(cell ?? "."); return out;`), WORDS, TS);
  declines("a for…in over an object that visibly inherits", moduleOf(`const all: Record<string, string> = Object.assign(Object.create(extra), xs); const out: string[] = []; for (const key in all) out.push(key.trim()); return out;`), /inherits keys/, TS);
  declines("an unpacked list that a call gets by its other name", moduleOf(`const { jobs } = xs; const out = []; for (const job of jobs) out.push(expand(job, xs.jobs)); return out;`, "const expand = (job, jobs) => jobs.length < 3 && jobs.push(job);"), /source|jobs/);
  warns("an addend that is only asserted to be there", `export function subject(xs: { tip?: number }[]) { let total = 0; for (const x of xs) total += x.tip!; return total; }`, /missing-key/, { ...TS, library: "lodash-es" });
  rewrites("an instance of a class that extends Array", `class Hand extends Array<number> { constructor(cards: number[]) { super(); this.push(...cards); } }\nconst high = (cards: number[]) => { const out: number[] = []; for (const card of cards) if (card > 10) out.push(card); return out; };\nexport const subject = () => high(new Hand([3, 12]));`, WORDS, TS);
  for (const [how, before, call, top] of [
    ["in an argument", "", "expand(x, { queue })", ""],
    ["in a context", "const context = { queue };", "visit(x, context)", ""],
    ["through a constructor", "const bundler = new Bundler(queue);", "bundler.compile(x)", ""],
    ["through a factory", "const attempt = retrying(queue);", "attempt(x)", ""],
    ["through a holder of the module's", "held.all = queue;", "run(x)", "const held = {}; const run = (x) => x.next && held.all.push(x.next);"],
  ]) {
    warns(`a work list that is reached ${how}`, moduleOf(`const queue = [xs]; ${before} const out = []; for (const x of queue) out.push(${call}); return out;`, top), /calls: a change to queue/);
  }
  for (const field of ["rows", "#rows"]) {
    for (const [what, loop] of [
      ["counted", "const out = []; for (let i = 0; i < LIST.length; i++) out.push(LIST[i](send)); return out;"],
      ["sliced", "for (let i = 0; i < LIST.length; i += 2) send(LIST.slice(i, i + 2));"],
    ]) {
      warns(`a field ${field} that is ${what}, and that another method replaces`, `class Job { ${field}: Row[] = []; cancel() { LIST = []; } run(send) { ${loop} } }`.replaceAll("LIST", `this.${field}`), /calls: a change to this/, TS);
    }
  }
  warns("a counted variable that another function replaces", moduleOf(`const out = []; for (let i = 0; i < guards.length; i++) out.push(guards[i](xs)); return out;`, "let guards = []; export const off = () => { guards = []; };"), /calls: a change to guards/);
  warns("siblings that a call adds to", moduleOf(`const out = []; for (const x of xs) out.push(clone(x)); return out;`, "const clone = (node) => node.parent.children.push({ ...node });"), /calls: a change to xs/);
  const RUN_ALL = "const out = []; for (const job of queue) out.push(run(job)); return out;";
  for (const [how, top] of [
    ["a function that gives it", "const queue = []; const lane = () => queue; const run = (job) => lane().push(job.next);"],
    ["a bound method", "const queue = []; const add = queue.push.bind(queue); const run = (job) => add(job.next);"],
    ["its table", "const queue: Job[] = all.get(1) ?? []; export const on = (job) => all.get(1).push(job);"],
  ]) {
    warns(`a work list that is changed through ${how}`, moduleOf(RUN_ALL, top), /calls: a change to queue/, TS);
  }
  warns("a store through another name for the list", `export function subject(xs: number[], to = xs) { let k = 1; for (let i = 1; i < xs.length; i++) to[k++] = xs[i - 1] + xs[i]; }`, /calls: a change to xs/, TS);
  for (const [how, setUp] of [
    ["a reduce", "const row: string[] = xs.reduce((all, x) => { all[x.length] = x; return all; }, []);"],
    ["a function", "const row: string[] = []; const put = (to, at) => { to[at] = `x`; }; put(row, 3);"],
    ["a copy", "let row: string[] = []; const next = row.slice(); next[3] = `x`; row = next;"],
    ["a longer length", "const row: string[] = xs.slice(); row.length = 5;"],
    ["Object.assign", "const row: string[] = Object.assign([...xs], { 5: `x` });"],
    ["a grid", "const grid: string[][] = [[], []]; grid[0][3] = `x`; const row = grid[0];"],
  ]) {
    rewrites(`holes that ${how} leaves`, moduleOf(`${setUp} const out: string[] = []; for (const cell of row) out.push(cell ?? "."); return out;`), WORDS, TS);
  }
  warns("a row of a table, in a loop that makes calls", moduleOf(`for (let i = 1; i < xs[extra].length; i++) draw(xs[extra][i - 1], xs[extra][i]);`), /^not-array: [^;]*$/);
  warns("a work list that a method gave", moduleOf(`const bus = new Bus(); const events: E[] = bus.list(); const out = []; for (const e of events) out.push(bus.handle(e)); return out;`, "class Bus { all = []; list() { return this.all; } emit(e) { this.all.push(e); } handle(e) { this.emit(e.next); } }"), /calls: a change to events/, TS);
  rewrites("a list that an earlier call only measured", moduleOf(`const all = [...xs]; const size = extra(all); const out = []; for (const x of all) out.push(extra(x, size)); return out;`), () => [[["ab"], String]]);
  declines("an inner walk over holes", moduleOf(`const out = []; for (const x of xs) for (const _ of Array(x.n)) out.push(x.id); return out;`), /inner source/);
  rewrites("a for…in over what may be missing", `export function subject(table?: Record<string, number>) { const out: string[] = []; for (const key in table) out.push(key.trim()); return out; }`, () => [[{ a: 1 }], []], TS);
  warns("a for…in over an unknown value", moduleOf(`const out = []; for (const key in xs) out.push(key.trim()); return out;`), /not-array: it now throws if xs is null/);
  warns("a partner list that may be missing", `export function subject(xs: string[], rows: string[][]) { for (let i = 0; i < xs.length; i++) console.log(xs[i], rows[0][i]); }`, /empty: rows\[0\] has to be there/, TS);
  for (const library of ["inline", "lodash-es", "es-toolkit"] as const) {
    rewrites(`a sort of a spread Set with ${library}`, moduleOf(`return [...xs].sort((a, b) => a.length - b.length)[0];`), () => [[new Set(["abc", "d"])]], { library });
    rewrites(`a sort of Array.from with ${library}`, moduleOf(`return Array.from(xs).sort((a, b) => a.length - b.length);`), () => [[{ length: 2, 0: "abc", 1: "d" }]], { library });
  }
  rewrites("pieces that are joined as text", moduleOf(`const groups = []; for (let i = 0; i < xs.length; i += 2) groups.push(xs.slice(i, i + 2)); return groups.join(" ");`), () => [["abcde"], [[1, 2, 3]]]);
  rewrites("a field that the constructor makes a Set", `class Tags { constructor(xs) { this.all = new Set(xs); } long() { const out = []; for (const x of this.all) if (x.length > 1) out.push(x); return out; } }\nexport const subject = (xs) => new Tags(xs).long();`, WORDS);
  declines("a collection with methods of its own", moduleOf(`xs.addClass("seen"); const out = []; for (let i = 0; i < xs.length; i++) out.push(xs[i].id); return out;`), /other than an array/);
});
