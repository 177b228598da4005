import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { applyEdits, RULES } from "../../server/src/engine/index.ts";
import { isBugRule } from "../../server/src/project/reporting/manual.ts";
import { findingsIn, rulesIn } from "./support/engine.ts";
import { withoutHelpers } from "./support/rewrite.ts";

/** Users' configurations and suppression comments depend on these. */
const IDS_BY_LEVEL = {
  info: "min-by max-by min max min-max chunk chunk-by zip each-cons group-by tally index-by partition uniq",
  hint: "sum count sort-by times map filter filter-map flat-map find find-index some every take-while",
  warn: "missing-accumulator falsy-zero min-value-seed foreach-return",
};

describe("the catalogue", () => {
  it("keeps every published id, at its default level", () => {
    const published = Object.entries(IDS_BY_LEVEL).flatMap(([level, ids]) =>
      ids.split(" ").map((id) => `${id}: ${level}`),
    );
    const current = RULES.map(({ id, level }) => `${id}: ${level}`);
    assert.deepEqual(
      published.filter((rule) => !current.includes(rule)),
      [],
    );
  });

  it("has each id once", () => {
    const ids = RULES.map(({ id }) => id);
    assert.deepEqual(ids, [...new Set(ids)]);
  });

  for (const rule of RULES) {
    it(`${rule.id} changes its example exactly as its page shows`, () => {
      const before = `${rule.example.before.trim()}\n`;
      const findings = findingsIn(before).filter((finding) => finding.rule === rule.id);
      assert.equal(findings.length, 1);
      const { fix } = findings[0]!;
      assert.ok(fix, "the finding has no fix");
      assert.equal(fix.safety === "repair", isBugRule(rule));
      const after = applyEdits(before, fix.edits());
      assert.equal(withoutHelpers(after), `${rule.example.after.trim()}\n`);
      assert.ok(!rulesIn(after).includes(rule.id), "the result is reported again");
    });
  }
});
