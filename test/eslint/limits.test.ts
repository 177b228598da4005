import assert from "node:assert/strict";
import { once } from "node:events";
import { Linter } from "eslint";
import plugin from "loopless/eslint-plugin";
import { describe, it } from "mocha";
import { withNesting } from "../project/nested-code.ts";
import { MIN_BY_REDUCE } from "../support/loops.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";

/** ESLint's own parser would give up first. One for templates, such as Vue's, may not. */
const lenientParser = {
  parse: (text: string) => ({
    type: "Program",
    body: [],
    tokens: [],
    comments: [],
    range: [0, text.length],
    loc: { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } },
  }),
};

describe("the ESLint plugin's limits", () => {
  it("warns of a file that is nested too deeply, and does the next", async () => {
    const linter = new Linter({ cwd: new TemporaryFolder().root });
    const config = [plugin.configs.recommended, { languageOptions: { parser: lenientParser } }];
    const warned = once(process, "warning");
    const deep = withNesting(MIN_BY_REDUCE, "arrays", 100_000);
    assert.deepEqual(linter.verify(deep, config, "deep.js"), []);
    assert.match(String(await warned), /deep\.js: cannot be analysed: .*nested too deeply/);
    const next = linter.verify(withNesting(MIN_BY_REDUCE, "objects", 800), config, "next.js");
    assert.deepEqual(
      next.map(({ ruleId }) => ruleId),
      ["loopless/min-by"],
    );
  });
});
