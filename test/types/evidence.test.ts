import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { analyze, type Types } from "../../server/src/engine/index.ts";
import { Project } from "../../server/src/project/project.ts";
import type { Files } from "../support/temporary-folder.ts";
import { CLUB, GAPS, lintTyped, STRICT } from "./support.ts";

const SAFE = ["each-cons"];
const UNSURE = ["each-cons not-array"];

const gapsOver = (type: string, prelude = "") => ({
  "club.ts": `${prelude}\nexport interface Club { members: ${type} }\ninterface M { joined: number }`,
  "a.ts": GAPS,
});

describe("a type from another file", () => {
  for (const type of ["M[]", "readonly M[]", "[M, ...M[]]", "M[] & { brand: 1 }", "Readonly<M[]>"])
    it(`shows that ${type} is an array`, () =>
      assert.deepEqual(lintTyped(gapsOver(type), "a.ts").summary, SAFE));

  for (const type of ["any", "Missing"])
    it(`shows nothing if it is ${type}`, () =>
      assert.deepEqual(lintTyped(gapsOver(type), "a.ts").summary, UNSURE));

  it("rules out what only looks like a list", () =>
    assert.deepEqual(
      lintTyped(gapsOver("{ length: number; [at: number]: M }"), "a.ts").summary,
      [],
    ));

  const titles = (type: string, prelude = "") =>
    lintTyped(
      {
        "b.ts": `${prelude}\nexport type Parts = ${type};`,
        "a.ts": `import type { Parts } from "./b";
          export function f(parts: Parts) { const out: string[] = []; parts.forEach((part) => { out.push(part.trim()); }); return out; }`,
      },
      "a.ts",
      { fix: "safe" },
    ).code;
  const OWN = "forEach(visit: (part: string) => void): void";

  it("picks the plain spelling", () => assert.match(titles("string[]"), /parts\.map\(/));
  it("picks the spelling for a Set", () =>
    assert.match(titles("Set<string>"), /Array\.from\(\s*parts,/));
  for (const [type, prelude] of [
    [`{ ${OWN} }`],
    [`Iterable<number> & { ${OWN} }`],
    ["Headers"],
    ["Own", `declare class Own extends Array<string> { ${OWN} }`],
  ])
    it(`leaves the forEach of ${type} alone`, () => assert.match(titles(type, prelude), /forEach/));

  it("makes no more of a class that extends Array", () => {
    const code = `class Stack<T> extends Array<T> {}
export function f(xs: Stack<number>) { const out: number[] = []; for (const x of xs) if (x > 5) out.push(x); return out; }`;
    assert.match(
      lintTyped({ "a.ts": code }, "a.ts", { fix: "safe" }).code,
      /\[\s*\.\.\.xs,?\s*\]\.filter/,
    );
  });

  it("counts what a test before the loop has shown", () => {
    const code = GAPS.replace(
      "  const days",
      '  if (typeof club.members === "string") return [];\n$&',
    );
    assert.deepEqual(
      lintTyped({ ...gapsOver("M[] | string"), "a.ts": code }, "a.ts").summary,
      SAFE,
    );
  });

  it('is asked under "types": "auto"', () =>
    assert.deepEqual(
      lintTyped({ ...gapsOver("M[]"), ".looplessrc.json": { types: "auto" } }, "a.ts").summary,
      SAFE,
    ));

  it("does not rule null out where strictNullChecks is off", () => {
    const files = (strict: boolean) => ({
      "tsconfig.json": { compilerOptions: { ...STRICT, strict } },
      "b.ts": "export type Rows = { name?: string; id: string }[];",
      "a.ts": `import type { Rows } from "./b";
        export const first = (rows: Rows) => [...rows].sort((a, b) => (a.id < b.id ? -1 : a.id > b.id ? 1 : 0))[0];`,
    });
    assert.doesNotMatch(lintTyped(files(true), "a.ts").summary[0], /missing-key/);
    assert.match(lintTyped(files(false), "a.ts").summary[0], /missing-key/);
  });
});

describe("the way to a type", () => {
  const importing = (specifier: string) => GAPS.replace("./club", specifier);
  const OLD = { "package.json": { devDependencies: { typescript: "^5.4.0" } } };
  const oldOptions = {
    target: "es5",
    lib: ["es2019"],
    module: "commonjs",
    importsNotUsedAsValues: "error",
  };
  const library = (manifest: object, file: string) => ({
    "packages/model/package.json": { name: "@own/model", ...manifest },
    [`packages/model/${file}`]: CLUB,
  });
  const WORKSPACES = { "package.json": { workspaces: ["packages/*"] } };

  for (const [way, specifier, files] of [
    [
      "baseUrl",
      "model/club",
      {
        ...OLD,
        "tsconfig.json": { compilerOptions: { ...oldOptions, baseUrl: "lib" } },
        "lib/model/club.ts": CLUB,
      },
    ],
    [
      "paths below a baseUrl that is inherited",
      "@/club",
      {
        ...OLD,
        "tsconfig.json": { extends: "./base/a.json" },
        "base/a.json": { compilerOptions: { baseUrl: "../lib", paths: { "@/*": ["model/*"] } } },
        "lib/model/club.ts": CLUB,
      },
    ],
    [
      "a tsconfig whose base is not installed",
      "./club",
      { "tsconfig.json": { extends: "@tsconfig/none" }, "club.ts": CLUB },
    ],
    [
      "the aliases of a tsconfig that it is referenced by",
      "~/club",
      {
        "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
        "tsconfig.app.json": { compilerOptions: { paths: { "~/*": ["./lib/*"] } } },
        "lib/club.ts": CLUB,
      },
    ],
    ["an installed package", "club", { "node_modules/club/index.d.ts": CLUB }],
    [
      "an ambient module",
      "club",
      { "tsconfig.json": {}, "types/club.d.ts": `declare module "club" { ${CLUB} }` },
    ],
    [
      "a workspace package that is not built",
      "@own/model",
      { ...WORKSPACES, ...library({ main: "dist/index.js" }, "src/index.ts") },
    ],
    [
      "a workspace package's exports",
      "@own/model/club",
      {
        "pnpm-workspace.yaml": "packages:\n  - packages/*\n",
        ...library({ exports: { "./*": { types: "./dist/*.d.ts" } } }, "src/club.ts"),
      },
    ],
  ] satisfies [string, string, Files][])
    it(`leads through ${way}`, () => {
      const { summary, typesProblem } = lintTyped(
        { ...files, "a.ts": importing(specifier) },
        "a.ts",
      );
      assert.deepEqual([summary, typesProblem], [SAFE, undefined]);
    });

  it("holds in a file with a byte order mark and wide characters", () => {
    const files = { "club.ts": CLUB, "a.ts": `\uFEFF// 🍋 é\r\n${GAPS.replaceAll("\n", "\r\n")}` };
    assert.deepEqual(lintTyped(files, "a.ts").summary, SAFE);
  });
});

describe("plain JavaScript", () => {
  const over = (setUp: string, parameters = "") =>
    lintTyped(
      {
        "b.js": "exports.stamps = (text) => String(text).split(`,`).map(Number);",
        "a.js": `const { stamps } = require("./b");
          exports.f = function (${parameters}) { ${setUp} const out = []; for (let i = 1; i < xs.length; i++) out.push(xs[i] - xs[i - 1]); return out; };`,
      },
      "a.js",
    ).summary;

  it("has the types of what other files return", () =>
    assert.deepEqual(over("const xs = stamps(1);"), SAFE));
  it("has none from a default", () => assert.deepEqual(over("", "xs = stamps(1)"), UNSURE));
  it("has none from a variable's first value", () =>
    assert.deepEqual(over("let xs = stamps(1); if (other) xs = other;", "other"), UNSURE));
  it("counts what filter gives", () =>
    assert.deepEqual(over("const xs = all.filter(Boolean);", "all"), SAFE));
  it("counts a method that only arrays have", () =>
    assert.deepEqual(over("xs.unshift(0);", "xs"), SAFE));
  it("does not where the kind is in question", () =>
    assert.deepEqual(over("if (Array.isArray(xs)) xs.unshift(0);", "xs"), UNSURE));
});

describe("the compiler is not asked", () => {
  function asks(filename: string, text: string, minimumLevel: "hint" | "info" = "hint"): boolean {
    let hasAsked = false;
    const types: Types = { oracleFor: () => void (hasAsked = true), errorAddedBy: () => undefined };
    const options = new Project({ root: "/" }).optionsFor(`/${filename}`, text);
    analyze(text, { ...options, types, minimumLevel });
    return hasAsked;
  }
  const MAP = "const out = []; for (const x of xs) out.push(x + 1); return out;";

  it("about what the file shows", () =>
    assert.ok(!asks("a.ts", `export function f(xs: number[]) { ${MAP} }`)));
  it("about a plain parameter in JavaScript", () =>
    assert.ok(!asks("a.js", `export function f(xs) { ${MAP} }`)));
  it("about a finding that is not shown", () => {
    const text = `import type { List } from "./b"; export function f(xs: List) { ${MAP} }`;
    assert.deepEqual([asks("a.ts", text), asks("a.ts", text, "info")], [true, false]);
  });
});
