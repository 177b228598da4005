/** Rewrites that once added a type error. Each is either right by itself or not offered: the net stops none. */
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { documentedHelper } from "../../server/src/engine/libraries/documented-helpers.ts";
import { HELPER_NAMES } from "../../server/src/engine/libraries/helpers.ts";
import { CommandFolder } from "../cli/command.ts";
import type { Files } from "../support/temporary-folder.ts";
import { lintTyped, STRICT } from "./support.ts";

function fixed(code: string, files: Files = {}, name = "a.ts"): string {
  const tsconfig = {
    compilerOptions: { ...STRICT, noUnusedLocals: true, allowJs: true, checkJs: true },
  };
  const result = lintTyped({ "tsconfig.json": tsconfig, ...files, [name]: code }, name, {
    fix: "unsafe",
  });
  assert.deepEqual(
    [result.typesProblem, ...result.findings.flatMap(({ typeError }) => typeError ?? [])],
    [undefined],
  );
  return result.code;
}

const rewrites = (what: string, code: string, expected: RegExp, files?: Files, name?: string) =>
  it(`rewrites ${what}`, () => assert.match(fixed(code, files, name), expected));

const leaves = (what: string, code: string, files?: Files) =>
  it(`leaves ${what}`, () => assert.equal(fixed(code, files), code));

const mapping = (before: string, value: string) =>
  `${before} const out: unknown[] = []; for (const x of xs) out.push(${value}); return out; }`;

const typescript = (version: string) => ({
  "package.json": { devDependencies: { typescript: version } },
});

const LAZY = mapping(
  "export function f(xs: string[], o: { seen?: Set<string> }) { if (!o.seen) o.seen = new Set();",
  "o.seen.has(x)",
);
const ASSERTED = mapping(
  "declare function must(x: unknown): asserts x;\nexport function f(xs: string[], o: { id?: string }) { must(o.id);",
  "o.id.concat(x)",
);
const SWITCHED = `export function f(xs: number[], o: { d: { kind: "off"; rate: number } | { kind: "none" } }) { switch (o.d.kind) { case "off": { ${mapping("", "x * o.d.rate")} default: return []; } }`;

// prettier-ignore
describe("narrowing before the loop", () => {
  rewrites("a field that is filled on demand", LAZY, /o\.seen!\.has/);
  rewrites("a field that an assertion narrows", ASSERTED, /o\.id!\.concat/);
  leaves("a field that a switch narrows", SWITCHED);
  leaves("a let with no type that changes later", `export function f(xs: number[]) { let n; n = 2; const out: number[] = []; for (const x of xs) out.push(x * n); n = 3; return [out, n]; }`);
  leaves("a list with no type", mapping("export function f(xs: number[]) { const seen = []; seen.push(1);", "seen[0] + x"));
  rewrites("with no ! where nothing was narrowed", mapping(`import type { O } from "./b";\nexport function f(xs: string[], o: O) { if (!o.id) return [];`, "o.id.concat(x)"), /=> o\.id\.concat/, { "b.ts": "export interface O { id: string }" });

  const LET = mapping("export function f(xs: string[], given?: string) { let id = given; if (!id) id = `a`;", "id.concat(x)");
  rewrites("a let past its last assignment", LET, /=> id\.concat/, typescript("^5.4.0"));
  rewrites("the same for TypeScript 5.3", LET, /=> id!\.concat/, typescript("^5.3.0"));

  for (const [what, code] of Object.entries({ LAZY, ASSERTED, SWITCHED })) {
    it(`declines ${what} without the checker`, () => {
      assert.equal(fixed(code, { ".looplessrc.json": { types: "off" } }), code);
    });
  }
});

// prettier-ignore
describe("narrowing in the loop", () => {
  const DATED = "export interface Task { title: string }\nexport interface Dated extends Task { due: number }\nexport const hasDue = (task: Task): task is Dated => `due` in task;";
  rewrites("an imported guard, whatever its name", `import { hasDue, type Dated, type Task } from "./b";\nexport function f(xs: Task[]): Dated[] { const out: Dated[] = []; for (const x of xs) if (hasDue(x) && x.due > 0) out.push(x); return out; }`, /flatMap/, { "b.ts": DATED });
  leaves("branches that each narrow", `export function f(xs: { a?: number; b?: string; is: boolean }[]) { const out: (number | string)[] = []; for (const x of xs) { if (x.is) { if (x.a === undefined) continue; out.push(x.a); continue; } if (!x.b) continue; out.push(x.b); } return out; }`);
  rewrites("a truthy test of a value", `export function f(xs: { a?: string; b?: string }[]): Set<string> { const all = new Set<string>(); for (const x of xs) { const name = x.a || x.b; if (name) all.add(name); } return all; }`, /new Set<string>\(/);

  rewrites("a tested lookup under noUncheckedIndexedAccess", `export function f(rows: string[][]): string[] { const out: string[] = []; for (const row of rows) { const first = row[0]; if (first !== undefined) out.push(first); } return out; }`, /row\[0\]!/, { "tsconfig.json": { compilerOptions: { ...STRICT, noUncheckedIndexedAccess: true } } });

  const ENTRIES = `import { env } from "./b";\nexport function f() { const out: Record<number | string, string> = {}; for (const key of Object.keys(env)) { const value = env[key]; if (value) out[key] = value; } return out; }`;
  const ENV = { "b.ts": "export declare const env: { [key: string]: string | undefined };" };
  rewrites("entries whose values are tested", ENTRIES, /value!/, ENV);
  rewrites("the same where only a second compiler is strict", ENTRIES, /value!/, { ...ENV, "tsconfig.json": { compilerOptions: { target: "es2022" } }, "package.json": { devDependencies: { typescript: "^5.9.0", "@typescript/native-preview": "*" } } });

  const STRINGS = `export function f(xs: (string | number)[]): string[] { const out: string[] = []; for (const x of xs) if (typeof x === "string") out.push(x); return out; }`;
  rewrites("a filter that infers its guard", STRINGS, /xs\.filter\(/, typescript("^5.5.0"));
  rewrites("the same for TypeScript 5.4", STRINGS, /xs\.flatMap\(/, typescript("^5.4.0"));

  rewrites("a test of literals for TypeScript 5.2", `export function f(xs: string[]) { const out: ("a" | "b")[] = []; for (const x of xs) if (x === "a" || x === "b") out.push(x); return out; }`, /xs\.flatMap\(/, typescript("~5.2.2"));
  rewrites("a sum of tested elements for TypeScript 5.2", `export function f(xs: (number | null)[]) { let n = 0; for (const x of xs) if (x !== null) n += x; return n; }`, /=> x!/, typescript("~5.2.2"));
  rewrites("groups of tested elements", `export function f(xs: ({ id: string } | undefined)[]) { const by: Record<string, { id: string }[]> = {}; for (const x of xs) if (x) (by[x.id] ??= []).push(x); return by; }`, /=> x!,?\s*\)/);
});

// prettier-ignore
describe("declared types", () => {
  leaves("empty lists under known keys", `export function f(xs: ("a" | "b")[]) { const all = {} as Record<"a" | "b", string[]>; for (const x of xs) all[x] = []; return all; }`);
  rewrites("a cast in an inner loop", `type Big = number & { big: 1 };\nexport function f(rows: number[][]): Big[] { const out: Big[] = []; for (const row of rows) for (const n of row) if (n > 9) out.push(n as Big); return out; }`, /n as Big/);
  rewrites("a temporary of type any", `export function f(xs: { detail: unknown }[]) { const out: string[] = []; for (const x of xs) { const detail: any = x.detail; out.push(detail.name); } return out; }`, /const detail: any/);
  leaves("a plain map of a source of type any", `export function f(event: PopStateEvent) { const out: string[] = []; for (const x of event.state) out.push(x.title); return out; }`);
  rewrites("a minimum of a source of type any", `export function f(event: PopStateEvent) { let best; let low = Infinity; for (const x of event.state) if (x.rank < low) { low = x.rank; best = x; } return best; }`, /event\.state as any\[\]/);
  rewrites("a branded sum", `type Cents = number & { cents: 1 };\nexport const f = (xs: Cents[]): Cents => xs.reduce((all, x) => (all + x) as Cents, 0 as Cents);`, /sum\(xs\) as Cents/);
  rewrites("a branded Map", `type Ports = Map<string, number> & { checked: 1 };\nexport function f(xs: string[]) { const ports = new Map() as Ports; for (const x of xs) ports.set(x, x.length); return ports; }`, /\) as Ports/);
  rewrites("a table of the literal true", `export function f(xs: string[]): Record<string, true> { const on = xs.reduce((all, x) => ({ ...all, [x]: true }), {}); Object.freeze(on); return on; }`, /true as const/);
  leaves("a Map of any that is read", `export function f(xs: string[]): number { const at = new Map(); xs.forEach((x, i) => { at.set(x, i); }); return at.get("a") + 1; }`);
  leaves("the entries of any", `export function f(event: PopStateEvent) { const all = event.state; const out: string[] = []; for (const key of Object.keys(all)) out.push(all[key].trim()); return out; }`);
  leaves("recursion with no return type", `interface T { all: T[] }\nexport function f(t: T) { for (const x of t.all) if (f(x)) return true; return false; }`);

  const KEPT = "export function f(xs: Row[]): Row[] { const out: Open[] = []; for (const x of xs) if (x.open) out.push(x); return out; }";
  const ROWS = { "b.ts": "export interface Row { open: boolean }\nexport type Open = Row;" };
  rewrites("the last use of an imported type", `import type { Open, Row } from "./b";\n${KEPT}`, /^import type \{ Row \} from/, ROWS);
  rewrites("beside an import that was never used", `import out from "./b";\nexport function f(xs: number[]) { const all: number[] = []; for (const x of xs) all.push(-x); /* out */ return all; }`, /^import out from[^]*xs\.map/, ROWS);
  rewrites("the last use of a whole import", `import type { Open } from "./b";\nimport type { Row } from "./b";\n${KEPT}`, /^import type \{ Row \} from "\.\/b";\nexport/, ROWS);
});

describe("JavaScript that is checked", () => {
  const SUM =
    "/** @param {{ n: number }[]} xs */\nexport function f(xs) { let all = 0; for (const x of xs) all += x.n; return all; }\n";
  rewrites("with a helper that has JSDoc types", SUM, /@param \{Iterable<T>\} items/, {}, "a.js");

  for (const [what, code] of Object.entries({
    "a source of type any":
      "/** @param {any} rows */\nexport function f(rows) { const out = []; for (const row of rows) out.push(row.id); return out; }",
    recursion:
      "/** @typedef {{ all: T[] }} T */\n/** @param {T} t */\nexport function f(t) { let n = 0; for (const x of t.all) n += f(x); return n + 1; }",
  }))
    it(`leaves ${what}`, () => assert.equal(fixed(code, {}, "a.js"), code));

  it("knows that helper again", () => {
    const twice = fixed(fixed(SUM, {}, "a.js") + SUM.replace("f(", "g("), {}, "a.js");
    assert.deepEqual(twice.match(/function sum\w*|all \+=/g), ["function sumBy"]);
  });

  it("has helpers that pass the strictest check", () => {
    const exported = `export { ${HELPER_NAMES.join(", ")} };`;
    const use = "for (const [a, b] of eachCons([1, 2], 2)) a.toFixed(b);";
    new CommandFolder({
      "tsconfig.json": {
        compilerOptions: {
          ...STRICT,
          allowJs: true,
          checkJs: true,
          noUncheckedIndexedAccess: true,
        },
      },
      "a.js": [...HELPER_NAMES.map(documentedHelper), exported, use].join("\n"),
    }).compile();
  });
});
