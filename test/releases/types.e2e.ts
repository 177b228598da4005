/** Fixes the TypeScript cases for old releases and old targets, and compiles them against the real thing. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, it } from "mocha";
import { helperModuleSource } from "../../server/src/engine/index.ts";
import { isBefore } from "../../server/src/engine/libraries/versions.ts";
import { readCases } from "../engine/support/cases.ts";
import { fixAll, type Settings } from "../engine/support/engine.ts";
import { typeErrorsIn } from "../engine/support/type-check.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";
import { EACH_RELEASE, folderOf } from "./releases.ts";

const CASES = readCases().filter(({ name }) => name.endsWith(".ts"));

function fixedCases(settings: Settings, cases = CASES): Record<string, string> {
  const changed = cases.flatMap(({ name, text }) => {
    const fixed = fixAll(text, { ...settings, filename: name });
    return fixed === text ? [] : [[name, fixed]];
  });
  return Object.fromEntries(changed);
}

describe("the signatures of old releases", () => {
  const rewritten = fixedCases({});
  const calling = CASES.filter(({ name }) => /^\/\*\* .*\nfunction /m.test(rewritten[name] ?? ""));
  // The types of lodash and d3 are packages of their own, whose versions do not follow them.
  for (const { library, version } of EACH_RELEASE.filter(
    (one) => !/^(lodash|d3)/.test(one.library),
  )) {
    it(`${library} ${version} accepts the fixes`, () => {
      const files = fixedCases({ library, versions: { [library]: version } }, calling);
      const folder = folderOf(`${library}-${version}`);
      const paths = { [library]: [folder], [`${library}/compat`]: [join(folder, "compat.d.ts")] };
      const isTyped = library !== "es-toolkit" || !isBefore(version, "1.4.0");
      assert.equal(
        Object.values(files).some((text) => text.includes(`from "${library}"`)),
        isTyped,
      );
      assert.deepEqual(typeErrorsIn(files, { paths }), []);
    });
  }
});

describe("target es5", () => {
  const compiler = {
    loader: "require",
    hasInterop: true,
    needsImportEquals: false,
    walksOnlyArrays: true,
  } as const;

  /** The names of the files that have errors. */
  function failing(
    files: Record<string, string>,
    lib: string,
    target = "es5",
  ): Map<string, string> {
    const compilerOptions = { strict: true, noEmit: true, target, lib: [lib], types: [] };
    const { root } = new TemporaryFolder({ ...files, "tsconfig.json": { compilerOptions } });
    const tsc = join(folderOf("typescript-5"), "bin/tsc");
    const { stdout, stderr } = spawnSync(process.execPath, [tsc], { cwd: root, encoding: "utf8" });
    assert.equal(stderr, "");
    return new Map(
      [...stdout.matchAll(/^(\S+)\(\d+,\d+\): error.*/gm)].map(([line, name]) => [name!, line]),
    );
  }

  for (const [lib, ecmaVersion] of [
    ["es5", 2009],
    ["esnext", 2022],
  ] as const) {
    it(`with lib ${lib} adds no error to those of a recent target`, () => {
      const broken = failing(Object.fromEntries(CASES.map(({ name, text }) => [name, text])), lib);
      const brokenAnywhere = failing(fixedCases({}), "esnext", "es2022");
      const files = fixedCases(
        { compiler, ecmaVersion },
        CASES.filter(({ name }) => !broken.has(name) && !brokenAnywhere.has(name)),
      );
      assert.ok(Object.keys(files).length > 50, `only ${Object.keys(files).length} were fixed`);
      files["loopless.ts"] = helperModuleSource("typescript", { compiler, ecmaVersion });
      assert.deepEqual([...failing(files, lib).values()], []);
    });
  }
});
