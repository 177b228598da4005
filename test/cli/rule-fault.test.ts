import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { Run } from "../../server/src/cli/run.ts";
import { IDIOMS } from "../../server/src/engine/idioms/index.ts";
import { lintFile } from "../../server/src/project/linting/lint-file.ts";
import { Project } from "../../server/src/project/project.ts";
import { MIN_BY_REDUCE, SAFE_CHUNK_LOOP } from "../support/loops.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";

describe("a fault inside a rule", () => {
  it("is a warning with the file and the rule, and the other loops are still fixed", () => {
    const folder = new TemporaryFolder({ "a.ts": MIN_BY_REDUCE + SAFE_CHUNK_LOOP });
    const idiom = IDIOMS.find(({ rules }) => rules.some(({ id }) => id === "min-by"))!;
    const ending = idiom.ending!;
    const { plan } = ending;
    const { write } = process.stderr;
    let stderr = "";
    ending.plan = (pipeline) => {
      if (plan(pipeline)) throw new Error("a bug");
      return undefined;
    };
    process.stderr.write = (chunk) => Boolean((stderr += String(chunk)));
    try {
      const run = new Run({ add() {}, finish() {} }, [], {});
      run.add(
        lintFile(
          new Project({ root: folder.root, overrides: { types: "off" } }),
          folder.path("a.ts"),
          { fix: "safe" },
        ),
      );
      assert.equal(run.finish(), 0);
    } finally {
      ending.plan = plan;
      process.stderr.write = write;
    }
    assert.match(stderr, /a\.ts:\d+:\d+: skipped a loop, as min-by failed: a bug/);
    assert.match(folder.read("a.ts"), /chunk\(rows, 20\)/);
  });
});
