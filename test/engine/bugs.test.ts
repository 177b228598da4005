import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { applyEdits, CAVEAT_IDS } from "../../server/src/engine/index.ts";
import { fixAll, onlyFindingIn, rulesIn } from "./support/engine.ts";
import { load } from "./support/run.ts";
import { subject } from "./support/samples.ts";

interface Bug {
  rule: string;
  before: string;
  message: string;
  after: string;
  /** The input that the message names, and what the code gives before and after its repair. */
  witness: { args: unknown[]; wrong: unknown; right: unknown };
  /** Each replaces one part of `before`, and is no bug. */
  lookAlikes: Record<string, [part: string, replacement: string]>;
}

// prettier-ignore
const BUGS: Bug[] = [
  {
    rule: "missing-accumulator",
    before: subject("prices",
      "return prices.reduce((total, price) => {",
      "  if (price < 0) return;",
      "  return total + price;",
      "}, 0);"),
    message: "When price < 0, this callback returns nothing, so total is undefined from then on.",
    after: subject("prices",
      "return prices.reduce((total, price) => {",
      "  if (price < 0) return total;",
      "  return total + price;",
      "}, 0);"),
    witness: { args: [[2, -1, 3]], wrong: NaN, right: 5 },
    lookAlikes: {
      "a path that throws": ["return;", "throw new RangeError();"],
      "a bare return in a nested function": ["return;", "later(() => { return; });"],
      "an accumulator that is never read": ["total + price", "price"],
    },
  },
  {
    rule: "falsy-zero",
    before: subject("delays",
      "let lowest;",
      "for (const delay of delays) if (!lowest || delay < lowest) lowest = delay;",
      "return lowest;"),
    message: "When lowest is 0, this loop treats it as missing, although it orders it as a number.",
    after: subject("delays",
      "let lowest;",
      "for (const delay of delays) if (lowest == null || delay < lowest) lowest = delay;",
      "return lowest;"),
    witness: { args: [[4, 0, 7]], wrong: 7, right: 0 },
    lookAlikes: {
      "a test for undefined": ["!lowest", "lowest === undefined"],
      "a guard on the object that holds the number": ["delay < lowest", "delay.ms < lowest.ms"],
    },
  },
  {
    rule: "min-value-seed",
    before: subject("readings",
      "let highest = Number.MIN_VALUE;",
      "for (const reading of readings) if (reading > highest) highest = reading;",
      "return highest;"),
    message: "When every value is 0 or negative, highest stays at Number.MIN_VALUE, which is a tiny positive number.",
    after: subject("readings",
      "let highest = -Infinity;",
      "for (const reading of readings) if (reading > highest) highest = reading;",
      "return highest;"),
    witness: { args: [[-3, -1]], wrong: Number.MIN_VALUE, right: -1 },
    lookAlikes: {
      "the most negative number": ["Number.MIN_VALUE", "-Number.MAX_VALUE"],
      "the smallest integer": ["MIN_VALUE", "MIN_SAFE_INTEGER"],
    },
  },
  {
    rule: "foreach-return",
    before: subject("words",
      "words.forEach((word) => {",
      "  if (word.length > 3) return word;",
      "});",
      "return null;"),
    message: "Returning word only ends this callback: the loop goes on, and the outer function never gives that value.",
    after: subject("words",
      "for (const word of words) {",
      "  if (word.length > 3) return word;",
      "}",
      "return null;"),
    witness: { args: [["a", "long", "one"]], wrong: null, right: "long" },
    lookAlikes: {
      "a bare return that skips": ["return word;", "return; show(word);"],
      "a returned call that skips the rest": ["return word;", "return show(word); hide(word);"],
      "a return in a nested function": ["return word;", "later(() => { return word; });"],
    },
  },
];

for (const { rule, before, message, after, witness, lookAlikes } of BUGS) {
  describe(`the bug ${rule}`, () => {
    const only = [rule];

    it("is explained and repaired", () => {
      const finding = onlyFindingIn(before, { only });
      assert.equal(finding.level, "warn");
      assert.equal(finding.message, message);
      assert.equal(finding.fix?.safety, "repair");
      assert.equal(applyEdits(before, finding.fix.edits()), after);
      assert.deepEqual(load(before).subject(...witness.args), witness.wrong);
      assert.deepEqual(load(after).subject(...witness.args), witness.right);
    });

    it("is never repaired in bulk", () => {
      assert.equal(fixAll(before, { only, accept: CAVEAT_IDS }), before);
    });

    it("is not rewritten away by another rule", () => {
      assert.deepEqual(load(fixAll(before)).subject(...witness.args), witness.wrong);
    });

    for (const [name, [part, replacement]] of Object.entries(lookAlikes)) {
      it(`is not seen in ${name}`, () => {
        assert.deepEqual(rulesIn(before.replace(part, replacement), { only }), []);
      });
    }
  });
}
