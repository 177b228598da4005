/** The fixtures are what users of 0.1.0 have on disk. Never edit them: add a folder for a new release. */
import assert from "node:assert/strict";
import fs from "node:fs";
import { describe, it } from "mocha";
import { MIN_BY_REDUCE } from "../support/loops.ts";
import type { Files } from "../support/temporary-folder.ts";
import { CommandFolder } from "./command.ts";
import { PROGRAM } from "./program.ts";

const STORED = new URL("fixtures/stored-0.1.0/", import.meta.url);

function restore(fixture: string, files: Files): CommandFolder {
  const folder = new CommandFolder(files);
  fs.cpSync(new URL(fixture, STORED), folder.root, { recursive: true });
  return folder;
}

describe("files stored by 0.1.0", () => {
  const PROJECTS: Record<string, Files> = {
    esm: { "a.js": PROGRAM },
    commonjs: { "a.js": PROGRAM, "package.json": {} },
    typescript: { "a.ts": PROGRAM, "tsconfig.json": { compilerOptions: { module: "nodenext" } } },
  };
  for (const [language, files] of Object.entries(PROJECTS)) {
    it(`init's configuration and ${language} helpers still serve fixes`, () => {
      const folder = restore(language, files);
      const { status, stdout } = folder.run("--fix", "--unsafe-fixes", "--level", "hint");
      assert.equal(status, 0);
      assert.match(stdout, /^Fixed 1 finding in 1 file/);
      if (language === "typescript") folder.compile();
      assert.match(folder.read("a.js"), /"\.\/loopless/);
      assert.equal(folder.execute("a.js"), "1\n");
    });
  }

  it("a configuration with every key, rule, level and caveat still applies", () => {
    const folder = restore("settings", { "a.js": MIN_BY_REDUCE, "generated/a.js": MIN_BY_REDUCE });
    const counts = folder.results().map(({ fixableErrorCount }) => fixableErrorCount);
    assert.deepEqual(counts, [1]);
  });

  it("suppression comments still cover the same lines", () => {
    const folder = new CommandFolder({
      "a.js": fs.readFileSync(new URL("suppressions.js", STORED)),
    });
    assert.deepEqual(
      folder.results()[0]?.messages.map(({ line }) => line),
      [9, 14],
    );
  });
});
