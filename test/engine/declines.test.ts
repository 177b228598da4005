/** Each refusal is one change to a loop that is rewritten, so it cannot pass for another reason. */
import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { code } from "./support/code.ts";
import { declineReasonsIn, findingsIn, type Settings } from "./support/engine.ts";

interface Sample {
  rule: string;
  text: string;
}

const SCORE_PAIR: Sample = {
  rule: "min-by",
  text: code`
    async function* subject(offers) {
      let best;
      let lowest = Infinity;
      for (let i = 0; i < offers.length; i++) {
        const offer = offers[i];
        const cost = offer.price;
        if (cost < lowest) {
          lowest = cost;
          best = offer;
        }
      }
      return best;
    }
  `,
};

const REDUCE: Sample = {
  rule: "min-by",
  text: code`
    function subject(offers) {
      return offers.reduce(function (a, b) {
        return b.price < a.price ? b : a;
      });
    }
  `,
};

const BATCHES: Sample = {
  rule: "chunk",
  text: code`
    function subject(rows) {
      for (var i = 0; i < rows.length; i += 10) {
        const batch = rows.slice(i, i + 10);
        save(batch);
      }
    }
  `,
};

const RECORD: Sample = {
  rule: "min-by",
  text: code`
    function subject(offers) {
      return offers.reduce((found, offer) => {
        if (offer.price < found.lowest) {
          found.lowest = offer.price;
          found.best = offer;
        }
        return found;
      }, { best: null, lowest: Infinity }).best;
    }
  `,
};

const SORT: Sample = {
  rule: "min-by",
  text: code`
    function subject(offers) {
      return [...offers].sort((a, b) => a.price - b.price)[0];
    }
  `,
};

const hasFix = (text: string, rule: string, settings?: Settings) =>
  findingsIn(text, settings).some((finding) => finding.rule === rule && finding.fix);

/** There is no `reason` where the change leaves a loop that no idiom recognises. */
function declines(
  when: string,
  { rule, text }: Sample,
  changes: Record<string, string>,
  reason?: string,
  settings?: Settings,
): void {
  it(when, () => {
    assert.ok(hasFix(text, rule, settings), "the unchanged loop is not rewritten either");
    const changed = Object.entries(changes).reduce(
      (result, [from, to]) => result.replaceAll(from, to),
      text,
    );
    assert.ok(!hasFix(changed, rule, settings), `still rewritten:\n${changed}`);
    if (reason === undefined) return;
    const reasons = declineReasonsIn(changed, settings);
    assert.ok(reasons.includes(reason), `declined because: ${reasons.join("; ")}`);
  });
}

describe("a rewrite is declined when", () => {
  declines("state is read during the loop", SCORE_PAIR, { "const cost": "show(best); const cost" });
  declines("the key reads the state", SCORE_PAIR, {
    "offer.price": "offer.price - (best?.price ?? 0)",
  });
  declines(
    "the index is read after the loop",
    BATCHES,
    { "  }\n}": "  }\n  return i;\n}" },
    "i is read after the loop",
  );
  declines(
    "a var is read after the loop",
    SCORE_PAIR,
    { "const cost": "var cost", "return best": "return [best, cost]" },
    "cost is read after the loop",
  );
  declines(
    "a closure keeps a var index",
    BATCHES,
    { "save(batch)": "later(() => save(batch, i))" },
    "a closure shares i",
  );
  declines("the accumulator has an alias", RECORD, {
    "return offers": "const seed = { best: null, lowest: Infinity }; watch(seed);\n return offers",
    "}, { best: null, lowest: Infinity }": "}, seed",
  });
  declines(
    "a closure reads the accumulator",
    SCORE_PAIR,
    { "let lowest": "watch(() => best); let lowest", "offer.price": "quote(offer)" },
    "the first value of best is not known",
  );
  declines(
    "the source grows on the way",
    SCORE_PAIR,
    {
      "for (let i = 0; i < offers.length; i++)": "for (const offer of offers)",
      "const offer = offers[i];": "if (offer.next) offers.push(offer.next);",
    },
    "the source changes on the way",
  );
  declines(
    "the source is replaced on the way",
    BATCHES,
    { "save(batch)": "rows = save(batch)" },
    "the bounds change while the loop runs",
  );
  declines(
    "the body moves the index",
    BATCHES,
    { "save(batch)": "if (!save(batch)) i -= 10" },
    "the body moves the index",
  );
  declines("a side effect would be lost", SCORE_PAIR, {
    "best = offer;": "best = offer; console.log(offer);",
  });
  declines(
    "a side effect would happen fewer times",
    REDUCE,
    {
      "b.price < a.price": "quote(b) < quote(a)",
      "function subject":
        "let calls = 0;\nfunction quote(offer) { calls++; return offer.price; }\nfunction subject",
    },
    "the effect of quote would move",
  );
  declines(
    "a shared array would no longer be sorted",
    SORT,
    { "[...offers]": "offers" },
    "the sort reorders a shared array",
  );
  declines(
    "await would move into a callback",
    SCORE_PAIR,
    { "offer.price": "await offer.price" },
    "an await or yield cannot move into a callback",
  );
  declines(
    "yield would move into a callback",
    SCORE_PAIR,
    { "offer.price": "yield offer" },
    "an await or yield cannot move into a callback",
  );
  declines(
    "this would change its meaning",
    REDUCE,
    { ".price": "[this.field]" },
    "the callback uses its own this, arguments or name",
  );
  declines(
    "arguments would change its meaning",
    REDUCE,
    { ".price": "[arguments[2]]" },
    "the callback uses its own this, arguments or name",
  );
  declines(
    "a label would move into a callback",
    SCORE_PAIR,
    {
      "let best;": "outer: for (const shop of shops) { let best;",
      "const cost": "if (offer.isFake) continue outer; const cost",
      "return best;": "yield best; }",
    },
    "a jump leaves an outer loop",
  );
  declines(
    "a catch would see partial state",
    SCORE_PAIR,
    { "for (": "try { for (", "return best;": "} catch { show(best); }\n return best;" },
    "the first value of best is not known",
  );
  declines(
    "the library's name is shadowed",
    { rule: "min-by", text: `import _ from "lodash";\n${REDUCE.text}` },
    { "(offers)": "(offers, _)" },
    "_.minBy is shadowed",
  );
  declines(
    "a type shows that text was compared as numbers",
    SORT,
    { "(offers)": "(offers: { price: string }[])" },
    "the keys are text that was compared as numbers",
    { filename: "sample.ts" },
  );
});
