import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { code } from "./support/code.ts";
import { fixAll } from "./support/engine.ts";
import { assertRewrite, withoutHelpers } from "./support/rewrite.ts";

const SCORE_PAIR = code`
  function cheapest(offers) {
    let best;
    let lowest = Infinity;
    for (const offer of offers) {
      const total = offer.price + offer.shipping;
      if (total < lowest) {
        lowest = total;
        best = offer;
      }
    }
    return best;
  }
`;

describe("comments", () => {
  it("stay where they are in a body that is kept", () => {
    assertRewrite({
      before: code`
        // Stay under the limit.
        for (let i = 0; i < rows.length; i += 10) {
          const batch = rows.slice(i, i + 10);
          // One at a time.
          await save(batch); // may throw
        }
      `,
      message: "This loop takes rows in pieces of 10: use chunk.",
      after: code`
        // Stay under the limit.
        for (const batch of chunk(rows, 10)) {
          // One at a time.
          await save(batch); // may throw
        }
      `,
    });
  });

  it("move above the call when their code goes", () => {
    assertRewrite({
      before: code`
        const best = offers.reduce((a, b) => {
          // Shipping is free.
          return b.price < a.price ? b : a;
        });
      `,
      after: code`
        // Shipping is free.
        const best = minBy(offers, (offer) => offer.price);
      `,
    });
  });

  for (const [place, anchor, comment] of [
    ["at the end of any line", /$/gm, " // note"],
    ["on any line of their own", /^/gm, "// note\n"],
    ["between any two words", / (?=\S)/g, " /* note */"],
  ] as const) {
    it(`survive once ${place}`, () => {
      for (const { index } of SCORE_PAIR.trimEnd().matchAll(anchor)) {
        const text = SCORE_PAIR.slice(0, index) + comment + SCORE_PAIR.slice(index);
        const fixed = withoutHelpers(fixAll(text));
        assert.match(fixed, /minBy\(/, text);
        assert.equal(fixed.match(/note/g)?.length, 1, `${text}\nbecame\n${fixed}`);
      }
    });
  }

  it("keep their order", () => {
    let count = 0;
    const text = SCORE_PAIR.replace(/;$/gm, () => `; // note ${++count}`);
    const fixed = fixAll(text);
    assert.match(fixed, /minBy\(/);
    assert.deepEqual(fixed.match(/note \d/g), text.match(/note \d/g));
  });
});
