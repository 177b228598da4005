import assert from "node:assert/strict";
import fs from "node:fs";
import { describe, it } from "mocha";
import { findFiles } from "../../server/src/project/search/find-files.ts";
import { lintFile } from "../../server/src/project/linting/lint-file.ts";
import { Project, type ProjectOptions } from "../../server/src/project/project.ts";
import { MIN_BY_REDUCE } from "../support/loops.ts";
import { TemporaryFolder, type Files } from "../support/temporary-folder.ts";

const ESM = "export function minBy() {}\n";
const COMMONJS = "exports.minBy = () => {};\n";
const NO_TYPE = { "package.json": {} };
const compiling = (compilerOptions: object): Files => ({ "tsconfig.json": { compilerOptions } });

function open(files: Files, options: Partial<ProjectOptions> = {}) {
  const folder = new TemporaryFolder(files);
  const project = new Project({ root: folder.root, ...options });
  const moduleFor = (file: string, text = "") =>
    project.optionsFor(folder.path(file), text).helperModule;
  return { folder, project, moduleFor };
}

describe("a helper module as the library", () => {
  /** No specifier means that the file cannot import the module, and gets inline helpers. */
  const CASES: [
    why: string,
    helpers: string,
    importer: string,
    text: string,
    files: Files,
    specifier?: string,
  ][] = [
    ["native ESM", "h.js", "x/a.js", "", {}, "../h.js"],
    [
      "a bundler's bare imports",
      "h.js",
      "a.js",
      'import "./a.css"; import b from "./b";',
      {},
      "./h",
    ],
    ["an import in a comment", "h.js", "a.js", '/*\nimport b from "./b";\n*/', {}, "./h.js"],
    ["a hidden folder", ".x/h.js", "a.js", "", {}, "./.x/h.js"],
    [
      "requires with extensions",
      "h.js",
      "a.js",
      'const b = require("./b.js");',
      { ...NO_TYPE, "h.js": COMMONJS },
      "./h.js",
    ],
    [
      "ESM that imports CommonJS",
      "h.cjs",
      "a.js",
      'import b from "./b";',
      { "h.cjs": COMMONJS },
      "./h.cjs",
    ],
    ["nodenext", "h.mts", "a.ts", "", compiling({ module: "nodenext" }), "./h.mjs"],
    [
      "TypeScript for a bundler",
      "h.ts",
      "a.tsx",
      "",
      compiling({ moduleResolution: "bundler", noEmit: true }),
      "./h",
    ],
    [
      "TypeScript that keeps .ts",
      "h.ts",
      "a.ts",
      "",
      compiling({ allowImportingTsExtensions: true }),
      "./h.ts",
    ],
    ["TypeScript's own .js imports", "h.ts", "a.ts", 'import "./b.js";', NO_TYPE, "./h.js"],
    ["JavaScript with declarations", "h.js", "a.ts", "", { "h.d.ts": "" }, "./h.js"],
    ["JavaScript that tsc compiles", "h.ts", "a.js", "", compiling({ allowJs: true }), "./h.js"],
    ["untyped helpers in TypeScript", "h.js", "a.ts", "", {}],
    ["TypeScript helpers in plain JavaScript", "h.ts", "a.js", "", {}],
    ["ESM helpers in CommonJS", "h.js", "a.cjs", "", {}],
    ["ESM helpers in .cts", "h.ts", "a.cts", "", {}],
  ];
  for (const [why, helpers, importer, text, files, specifier] of CASES) {
    it(`is ${specifier ?? "not imported"} for ${why}`, () => {
      const { moduleFor } = open({
        ".looplessrc.json": { library: helpers },
        [helpers]: ESM,
        ...files,
      });
      const module = moduleFor(importer, text)!;
      assert.equal(module.exports.includes("minBy") ? module.specifier : undefined, specifier);
    });
  }

  it("is found from the configuration's folder, and from the root for the editor and the flag", () => {
    const files = { "h.js": ESM, "x/h.js": ESM, "x/.looplessrc.json": { library: "./h.js" } };
    const settings = { library: "./h.js" };
    assert.equal(open(files).moduleFor("x/a.js")?.specifier, "./h.js");
    assert.equal(open(files, { overrides: settings }).moduleFor("x/a.js")?.specifier, "../h.js");
    assert.equal(open(files, { fallback: settings }).moduleFor("y/a.js")?.specifier, "../h.js");
  });

  it("never imports itself, and is read again when it changes", () => {
    const { folder, moduleFor } = open({ ".looplessrc.json": { library: "./h.js" }, "h.js": ESM });
    assert.equal(moduleFor("h.js"), undefined);
    assert.deepEqual(moduleFor("a.js")?.exports, ["minBy"]);
    folder.write({ "h.js": "export const zip = 1;" });
    assert.deepEqual(moduleFor("a.js")?.exports, ["zip"]);
  });

  it("is never run, and what it lacks is added inline", () => {
    const { folder, project } = open({
      ".looplessrc.json": { library: "./h.cjs" },
      "h.cjs": 'require("fs").writeFileSync(__dirname + "/ran", "");',
      "a.js": MIN_BY_REDUCE,
    });
    lintFile(project, folder.path("a.js"), { fix: "unsafe" });
    assert.match(folder.read("a.js"), /^function minBy/m);
    assert.equal(fs.existsSync(folder.path("ran")), false);
  });

  const BROKEN: [Files, RegExp][] = [
    [{}, /looplessrc\.json names: no such file/],
    [{ "h.js": "\nexport = =" }, /cannot be parsed at line 2/],
    [{ "h.js/index.js": "" }, /not a regular file/],
  ];
  for (const [files, cause] of BROKEN) {
    it(`is one error for all files: ${cause.source}`, () => {
      const { folder, project } = open({
        ".looplessrc.json": { library: "./h.js" },
        "a.js": "",
        "b.js": "",
        ...files,
      });
      const [found, ...others] = findFiles(project, [folder.root]);
      assert.deepEqual([found?.path, others], [folder.path("h.js"), []]);
      assert.match(found?.kind === "error" ? found.reason : "", cause);
    });
  }
});
