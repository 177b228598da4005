import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { fixAll, rulesIn } from "./support/engine.ts";
import { BATCHES, lines, REDUCE } from "./support/samples.ts";

// prettier-ignore
const EXAMPLES: [behaviour: string, text: string[], reported: string[]][] = [
  ["are needed to silence anything", [REDUCE, BATCHES], ["min-by", "chunk"]],
  ["silence the next line only", ["// loopless-disable-next-line", REDUCE, BATCHES], ["chunk"]],
  ["do not reach over a blank line", ["// loopless-disable-next-line", "", REDUCE], ["min-by"]],
  ["silence their own line only", [`${REDUCE} // loopless-disable-line`, BATCHES], ["chunk"]],
  ["silence the rule they name", ["// loopless-disable-next-line min-by", REDUCE], []],
  ["leave other rules alone", ["// loopless-disable-next-line min", REDUCE], ["min-by"]],
  ["take a list of rules", ["// loopless-disable chunk, min-by", REDUCE, BATCHES], []],
  ["take a reason", ["// loopless-disable min-by -- unlike chunk", REDUCE, BATCHES], ["chunk"]],
  ["take a reason with no rule", ["// loopless-disable-next-line -- hot path", REDUCE], []],
  ["may be block comments", ["/* loopless-disable-next-line min-by */", REDUCE], []],
  ["silence the rest of the file", [REDUCE, "// loopless-disable", BATCHES], ["min-by"]],
  ["end at enable", ["// loopless-disable", REDUCE, "// loopless-enable", BATCHES], ["chunk"]],
  ["enable one rule of all", ["// loopless-disable", "// loopless-enable chunk", REDUCE, BATCHES], ["chunk"]],
  ["are not read from strings", ['log("// loopless-disable");', REDUCE], ["min-by"]],
  ["are not read from prose", ["// Try loopless-disable here.", REDUCE], ["min-by"]],
  ["are not read from longer words", ["// loopless-disabled", REDUCE], ["min-by"]],
  ["cover a statement whose reduce is on a later line", ["// loopless-disable-next-line", REDUCE.replace(".reduce", "\n  .reduce")], []],
];

describe("suppression comments", () => {
  for (const [behaviour, text, reported] of EXAMPLES) {
    it(behaviour, () => assert.deepEqual(rulesIn(lines(...text)), reported));
  }

  it("work with CRLF", () => {
    const text = lines("// loopless-disable-next-line min-by", REDUCE, BATCHES);
    assert.deepEqual(rulesIn(text.replaceAll("\n", "\r\n")), ["chunk"]);
  });

  it("keep a loop from being fixed", () => {
    const suppressed = lines("// loopless-disable-next-line", REDUCE);
    const fixed = fixAll(suppressed + lines(BATCHES), { library: "lodash-es" });
    assert.ok(fixed.includes(suppressed));
    assert.match(fixed, /chunk\(rows, 10\)/);
  });
});
