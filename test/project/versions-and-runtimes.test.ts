import assert from "node:assert/strict";
import { describe, it } from "mocha";
import type { Surroundings } from "../../server/src/engine/types.ts";
import { Project } from "../../server/src/project/project.ts";
import { TemporaryFolder, type Files } from "../support/temporary-folder.ts";

const of = (folder: TemporaryFolder, name: string, text?: string): Surroundings =>
  new Project({ root: folder.root }).optionsFor(folder.path(name), text).surroundings;
const surroundings = (files: Files, name = "app/src/a.ts", text?: string): Surroundings =>
  of(new TemporaryFolder(files), name, text);
const withTypeScript = (version: string, compilerOptions: object, fields: object = {}): Files => ({
  "package.json": { devDependencies: { typescript: version }, ...fields },
  "tsconfig.json": { compilerOptions },
});

describe("a library's version", () => {
  const declaring = (lodash: string): Files => ({
    "app/package.json": { dependencies: { lodash } },
  });
  const version = (files: Files) => surroundings(files).versions?.lodash;

  for (const [range, expected] of [
    ["^4.17.21", "4.17.21"],
    ["4 || ~3.10", "3.10.0"],
    ["npm:lodash@^3.10.1", "3.10.1"],
    ["npm:underscore@4.0.0", undefined],
    ["workspace:^4.0.0", undefined],
    ["github:lodash/lodash", undefined],
    ["catalog:", undefined],
    ["latest", undefined],
    ["*", undefined],
  ] as const) {
    it(`is ${expected} for the range ${range}`, () =>
      assert.equal(version(declaring(range)), expected));
  }

  it("comes from a catalog", () => {
    const pnpm = {
      "pnpm-workspace.yaml": "catalog:\n  lodash: ^4.2.0\ncatalogs:\n  old: { lodash: '3' }",
    };
    assert.equal(version({ ...pnpm, ...declaring("catalog:") }), "4.2.0");
    assert.equal(version({ ...pnpm, ...declaring("catalog:old") }), "3.0.0");
    const bun = { "package.json": { workspaces: { catalog: { lodash: "4.3.0" } } } };
    assert.equal(version({ ...bun, ...declaring("catalog:") }), "4.3.0");
    assert.equal(
      version({ "pnpm-workspace.yaml": "catalog: [", ...declaring("catalog:") }),
      undefined,
    );
  });

  it("is the lower of a peer's and a devDependency's", () => {
    const manifest = {
      peerDependencies: { lodash: ">=3" },
      devDependencies: { lodash: "4.17.21" },
    };
    assert.equal(version({ "package.json": manifest }), "3.0.0");
  });

  it("is that of the nearest installed copy, through a link", () => {
    const folder = new TemporaryFolder({
      ...declaring("^4.0.0"),
      "node_modules/lodash/package.json": { name: "lodash", version: "3.10.1" },
      "app/node_modules/.store/package.json": { name: "lodash", version: "4.5.0" },
    });
    assert.equal(of(folder, "app/a.js").versions?.lodash, "3.10.1");
    folder.link("app/node_modules/lodash", ".store");
    assert.equal(of(folder, "app/a.js").versions?.lodash, "4.5.0");
  });

  it("is unknown where another package is installed under the name", () => {
    const installed = { "node_modules/lodash/package.json": { name: "other", version: "4.17.21" } };
    assert.equal(version({ ...declaring("4"), ...installed }), undefined);
  });
});

describe("what a file can import", () => {
  it("is not an optional peer", () => {
    const lodash = { lodash: "4" };
    const peerDependenciesMeta = { lodash: { optional: true } };
    const manifest = { peerDependencies: lodash, devDependencies: lodash, peerDependenciesMeta };
    assert.deepEqual(surroundings({ "package.json": manifest }).dependencies, []);
  });

  it("needs types only where they are checked", () => {
    const lacksTypes = (files: Files, name?: string, text?: string) =>
      surroundings(files, name, text).untyped?.includes("lodash");
    const strict = withTypeScript("5", { strict: true, allowJs: true });
    assert.equal(lacksTypes(strict), true);
    assert.equal(lacksTypes({ ...strict, "node_modules/@types/lodash/package.json": {} }), false);
    assert.equal(lacksTypes(withTypeScript("5", {})), false);
    assert.equal(lacksTypes(withTypeScript("7", {})), true);
    assert.equal(lacksTypes(withTypeScript("5", { strict: true, noImplicitAny: false })), false);
    assert.equal(lacksTypes(strict, "a.js"), false);
    assert.equal(lacksTypes(strict, "a.js", "// @ts-check"), true);
    const jsconfig = { compilerOptions: { checkJs: true, strict: true } };
    assert.equal(lacksTypes({ "jsconfig.json": jsconfig }, "a.js"), true);
  });

  it("is not a package whose own declarations would fail the check", () => {
    const fails = (version: string, options: object) =>
      surroundings({
        ...withTypeScript("7", { module: "nodenext", target: "es2022", ...options }),
        "node_modules/es-toolkit/package.json": { version },
      }).untyped?.includes("es-toolkit");
    assert.equal(fails("1.54.0", {}), true);
    assert.equal(fails("1.51.0", {}), false);
    assert.equal(fails("1.51.0", { target: "es2017" }), true);
    assert.equal(fails("1.54.0", { skipLibCheck: true }), false);
    assert.equal(fails("1.54.0", { lib: ["ESNext"] }), false);
  });

  for (const [version, options, type, loader, hasInterop] of [
    ["5", { module: "commonjs", allowSyntheticDefaultImports: true }, undefined, "require", false],
    ["5", { module: "commonjs", esModuleInterop: true }, undefined, "require", true],
    ["7", { module: "commonjs" }, undefined, "require", true],
    ["5", { module: "nodenext" }, undefined, "require", true],
    ["5", { module: "nodenext" }, "module", "node", true],
    ["5", { module: "esnext", moduleResolution: "node" }, "module", "node", false],
    ["5", { module: "esnext", moduleResolution: "bundler" }, undefined, "bundler", true],
  ] as const) {
    it(`follows ${JSON.stringify(options)} in TypeScript ${version}, with type ${type}`, () => {
      const { compiler } = surroundings(withTypeScript(version, options, { type }));
      assert.deepEqual([compiler?.loader, compiler?.hasInterop], [loader, hasInterop]);
    });
  }
});

describe("a file's tsconfig", () => {
  const aimingAt = (target: string, fields: object = {}) => ({
    compilerOptions: { target },
    ...fields,
  });
  const SOLUTION: Files = {
    "tsconfig.json": {
      files: [],
      references: [{ path: "./tsconfig.app.json" }, { path: "./tools" }],
    },
    "tsconfig.app.json": aimingAt("es2017", { include: ["src", "shared"], exclude: ["src/build"] }),
    "tools/tsconfig.json": aimingAt("es2021", {
      include: ["../src/build", "../shared"],
      references: [{ path: ".." }],
    }),
  };

  it("is the referenced one that includes it", () => {
    assert.equal(surroundings(SOLUTION, "src/a.ts").ecmaVersion, 2017);
    assert.equal(surroundings(SOLUTION, "src/build/a.ts").ecmaVersion, 2021);
  });

  it("is the stricter, where two include it or none does", () => {
    assert.equal(surroundings(SOLUTION, "shared/a.ts").ecmaVersion, 2017);
    assert.equal(surroundings(SOLUTION, "other/a.ts").ecmaVersion, 2017);
  });

  it("is the referenced one, where the one that refers to it includes everything", () => {
    const root = aimingAt("es5", { references: [{ path: "./tsconfig.app.json" }] });
    assert.equal(
      surroundings({ ...SOLUTION, "tsconfig.json": root }, "src/a.ts").ecmaVersion,
      2017,
    );
  });

  it("is one further up, where the nearest leaves it out", () => {
    const files = {
      "tsconfig.json": aimingAt("es2016"),
      "app/tsconfig.json": aimingAt("es2024", { include: ["lib"] }),
    };
    assert.equal(surroundings(files).ecmaVersion, 2016);
  });

  it("is none for JavaScript that it does not include", () => {
    assert.equal(surroundings({ "tsconfig.json": aimingAt("es5") }, "a.js").ecmaVersion, undefined);
  });

  it("keeps its own options when its base is missing", () => {
    const files = { "tsconfig.json": aimingAt("es5", { extends: "missing" }) };
    assert.equal(surroundings(files).compiler?.walksOnlyArrays, true);
  });

  it("may hold anything", () => {
    for (const config of [
      "{",
      { include: 5, references: [null, 1] },
      { compilerOptions: { lib: 1, target: {} } },
    ])
      assert.doesNotThrow(() => surroundings({ "tsconfig.json": config }));
  });
});

describe("what runs there", () => {
  const edition = (files: Files) => surroundings(files, "app/a.js").syntaxVersion;

  it("is ES5 by default before TypeScript 6", () => {
    const walksOnlyArrays = (files: Files) => surroundings(files).compiler?.walksOnlyArrays;
    assert.equal(walksOnlyArrays(withTypeScript("5", {})), true);
    assert.equal(walksOnlyArrays(withTypeScript("5", { downlevelIteration: true })), false);
    assert.equal(walksOnlyArrays(withTypeScript("7", {})), false);
  });

  it("has no more built-ins than the compiler's esnext", () => {
    const files = (version: string) =>
      withTypeScript(version, { target: "esnext" }, { engines: { node: "22" } });
    assert.equal(surroundings(files("5.2.2")).ecmaVersion, 2023);
    assert.equal(surroundings(files("5.4.0")).ecmaVersion, 2024);
  });

  it("limits TypeScript's syntax only where the target does not lower it", () => {
    const syntax = (target: string) =>
      surroundings(withTypeScript("5", { target }, { engines: { node: "10" } })).syntaxVersion;
    assert.equal(syntax("es2017"), undefined);
    assert.equal(syntax("esnext"), 2018);
  });

  it("follows engines.node up to the workspace root, and no further", () => {
    const root = { "package.json": { engines: { node: ">=0.10" } } };
    assert.equal(edition({ ...root, "app/package.json": {} }), 2009);
    assert.equal(edition({ ...root, "app/package.json": { engines: { node: "12" } } }), 2019);
    assert.equal(edition({ ...root, "app/package.json": { workspaces: [] } }), undefined);
  });

  for (const [browserslist, expected] of [
    [["chrome 120", "ie 11"], 2009],
    ["safari >= 13, op_mini all", 2019],
    [{ production: ["firefox >= 78"], development: ["ie 11"] }, 2020],
    [["extends some-config"], 2019],
    [["extends some-config", "ie 11"], 2009],
    [["no such query"], 2019],
  ] as const) {
    it(`is ES${expected} for the browsers ${JSON.stringify(browserslist)}`, () => {
      assert.equal(
        edition({ "package.json": { browserslist, engines: { node: "22" } } }),
        expected,
      );
    });
  }

  it("reads .browserslistrc", () => {
    const list = "# ours\n[production staging]\nchrome >= 70 # kiosks\n\n[development]\nie 11\n";
    assert.equal(edition({ ".browserslistrc": list }), 2018);
  });
});
