import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { describe, it } from "mocha";
import { cacheFileOf, compile } from "../../server/src/project/launch/code-cache.ts";
import { VERSION } from "../../server/src/project/reporting/version.ts";
import { COMMAND, CommandFolder } from "./command.ts";

const MAIN = path.join(path.dirname(COMMAND), "cli-main.cjs");

describe("the stored bytecode", () => {
  for (const [state, content] of [
    ["missing", undefined],
    ["damaged", "not bytecode"],
  ] as const) {
    it(`is not needed: the command runs when it is ${state}`, () => {
      const folder = new CommandFolder({
        "cli.cjs": fs.readFileSync(COMMAND),
        "cli-main.cjs": fs.readFileSync(MAIN),
      });
      const cache = folder.relative(cacheFileOf(folder.path("cli-main.cjs")));
      if (content) folder.write({ [cache]: content });
      assert.equal(folder.execute("cli.cjs", "--version"), `${VERSION}\n`);
    });
  }

  it("is accepted by the Node that built it", () => {
    assert.equal(compile(MAIN, fs.readFileSync(cacheFileOf(MAIN))).cachedDataRejected, false);
  });
});
