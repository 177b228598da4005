import assert from "node:assert/strict";
import { describe, it } from "mocha";
import type { Surroundings } from "../../server/src/engine/types.ts";
import { Project } from "../../server/src/project/project.ts";
import { TemporaryFolder, type Files } from "../support/temporary-folder.ts";

function surroundings(files: Files, name = "src/a.ts"): Surroundings {
  const folder = new TemporaryFolder(files);
  return new Project({ root: folder.root }).optionsFor(folder.path(name)).surroundings;
}

describe("a file's surroundings", () => {
  it("takes libraries from the nearest package.json only", () => {
    const { dependencies } = surroundings({
      "package.json": { dependencies: { lodash: "4" } },
      "src/package.json": {
        dependencies: { remeda: "2", inline: "1" },
        peerDependencies: { "es-toolkit": "1" },
      },
    });
    assert.deepEqual(dependencies, ["es-toolkit", "remeda"]);
  });

  it("counts a published package's devDependency only when it is chosen", () => {
    const dependencies = (fields: object) =>
      surroundings({ "package.json": { devDependencies: { lodash: "4" }, ...fields } })
        .dependencies;
    assert.deepEqual(dependencies({}), ["lodash"]);
    assert.deepEqual(dependencies({ main: "a.js" }), []);
    assert.deepEqual(dependencies({ main: "a.js", private: true }), ["lodash"]);
    assert.deepEqual(dependencies({ main: "a.js", loopless: { library: "lodash" } }), ["lodash"]);
  });

  for (const [name, type, expected] of [
    ["a.js", "module", "esm"],
    ["a.js", undefined, "commonjs"],
    ["a.cjs", "module", "commonjs"],
    ["a.mjs", undefined, "esm"],
    ["a.ts", undefined, "esm"],
  ] as const) {
    it(`imports with ${expected} in ${name} when "type" is ${type}`, () => {
      assert.equal(surroundings({ "package.json": { type } }, name).moduleSystem, expected);
    });
  }

  for (const [node, expected] of [
    [">=22", 2024],
    ["^22.12 || ^20.19", 2023],
    ["18.x", 2022],
    ["*", undefined],
    ["latest", undefined],
  ] as const) {
    it(`reads engines.node "${node}" as edition ${expected}`, () => {
      assert.equal(surroundings({ "package.json": { engines: { node } } }).ecmaVersion, expected);
    });
  }

  it("lets lib lower the target but not raise it, through extends", () => {
    const edition = (target: string) =>
      surroundings({
        "base.json": '{ /* shared */ "compilerOptions": { "lib": ["DOM", "ES2023"] } }',
        "tsconfig.json": { extends: "./base.json", compilerOptions: { target } },
      }).ecmaVersion;
    assert.equal(edition("es2017"), 2017);
    assert.equal(edition("es2024"), 2023);
  });

  it("takes the older of engines.node and tsconfig", () => {
    const edition = (node: string, target: string) =>
      surroundings({
        "package.json": { engines: { node } },
        "tsconfig.json": { compilerOptions: { target } },
      }).ecmaVersion;
    assert.equal(edition(">=18", "esnext"), 2022);
    assert.equal(edition(">=22", "es2020"), 2020);
  });

  it("assumes no recent built-in for TypeScript whose tsconfig cannot be followed", () => {
    const files = {
      "package.json": { engines: { node: ">=22" } },
      "tsconfig.json": { extends: "./missing.json" },
    };
    assert.equal(surroundings(files, "a.ts").ecmaVersion, 2022);
    assert.equal(surroundings(files, "a.js").ecmaVersion, 2024);
  });
});
