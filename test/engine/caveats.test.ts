import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { GISTS } from "../../server/src/engine/titles.ts";
import type { CaveatId } from "../../server/src/engine/index.ts";
import { fixAll, fixSafely, onlyFindingIn, TYPESCRIPT, type Settings } from "./support/engine.ts";
import { load, observe } from "./support/run.ts";
import { subject } from "./support/samples.ts";

interface Example extends Settings {
  id: CaveatId;
  text: string;
  message: string;
  /** Arguments on which the rewrite really differs. */
  witness(): unknown[];
  /** Variants of the text in which it cannot, by what shows that. They are TypeScript unless they use JSDoc. */
  evidence: Record<string, string>;
}

const CHEAPEST = "return offers.reduce((a, b) => (b.price < a.price ? b : a));";
const NUMERIC_OFFERS = "offers: { price: number }[]";
const pagesOf = (size: string) => [
  "const pages = [];",
  `for (let i = 0; i < rows.length; i += ${size}) pages.push(rows.slice(i, i + ${size}));`,
  "return pages;",
];
const PAIRS = [
  "const pairs = [];",
  "for (let i = 0; i < names.length; i++) pairs.push([names[i], scores[i]]);",
  "return pairs;",
];
const BEST_RATED = "return offers.reduce((a, b) => (rate(b) > rate(a) ? b : a));";
const TOP_PLAYER = [
  "let top; let highest = -Infinity;",
  "for (const name in scores) if (scores[name] > highest) { highest = scores[name]; top = name; }",
  "return top;",
];

const bestBetween = (test: string) => [
  "let at = 2;",
  `for (let i = 3; ${test}; i++) if (rows[at].size < rows[i].size) at = i;`,
  "return at;",
];
const SIZED_ROWS = "rows: { size: number }[], marks: number[]";

const EXAMPLES: Example[] = [
  {
    id: "size",
    text: subject(
      "rows, word",
      'const marks = String(word).split("");',
      ...bestBetween("i <= marks.length"),
    ),
    message: "rows[i] has to be there even if only one position is tried",
    witness: () => [[], "ab"],
    evidence: { "bounds that are apart": subject(SIZED_ROWS, ...bestBetween("i < 9")) },
  },
  {
    id: "ties",
    text: subject("offers", CHEAPEST.replace("<", "<=")),
    message: "a tie now picks the first",
    witness: () => [[{ price: 1 }, { price: 1, isLast: true }]],
    evidence: { "a strict comparison": subject("offers", CHEAPEST) },
  },
  {
    id: "empty",
    text: subject("offers", CHEAPEST),
    message: "an empty list no longer throws",
    witness: () => [[]],
    evidence: {
      "an early return": subject("offers", "if (offers.length === 0) return null;", CHEAPEST),
      "an enclosing test": subject("offers", `if (offers.length > 0) { ${CHEAPEST} }`),
    },
  },
  {
    id: "missing-key",
    library: "lodash-es",
    text: subject("offers", CHEAPEST),
    message: "the result can differ if price is NaN, missing or of mixed types",
    witness: () => [[{ price: 1 }, { price: null }]],
    evidence: {
      "a key that is a string": subject("offers: { price: string }[]", CHEAPEST),
      "a key that is a length": subject("offers: string[]", CHEAPEST.replaceAll("price", "length")),
    },
  },
  {
    id: "key-type",
    library: "es-toolkit",
    text: subject("offers", CHEAPEST),
    message: "price has to be a number",
    witness: () => [[{ price: "b" }, { price: "a" }]],
    evidence: {
      "an annotation": subject(NUMERIC_OFFERS, CHEAPEST),
      "an interface": `interface Offer { price: number }\n${subject("offers: Offer[]", CHEAPEST)}`,
      JSDoc: `/** @param {{ price: number }[]} offers */\n${subject("offers", CHEAPEST)}`,
    },
  },
  {
    id: "not-array",
    text: subject("rows", ...pagesOf("2")),
    message: "rows has to be an array",
    witness: () => [Uint8Array.of(1, 2, 3)],
    evidence: {
      "an annotation": subject("rows: string[]", ...pagesOf("2")),
      JSDoc: `/** @param {string[]} rows */\n${subject("rows", ...pagesOf("2"))}`,
      "an initialiser": subject("cells", "const rows = [...cells];", ...pagesOf("2")),
      "Array.isArray": subject("rows", "if (!Array.isArray(rows)) return [];", ...pagesOf("2")),
    },
  },
  {
    id: "lengths",
    library: "es-toolkit",
    text: subject("names, scores", ...PAIRS),
    message: "if names and scores differ in length, the longer now decides",
    witness: () => [["Ada"], [1, 2]],
    evidence: {
      "a length check": subject(
        "names, scores",
        "if (names.length !== scores.length) throw new RangeError();",
        ...PAIRS,
      ),
      "one list mapped from the other": subject(
        "names: string[]",
        "const scores = names.map((name) => name.length);",
        ...PAIRS,
      ),
    },
  },
  {
    id: "size",
    library: "es-toolkit",
    text: subject("rows, size", ...pagesOf("size")),
    message: "size has to be a positive integer",
    witness: () => [[1, 2, 3], 1.5],
    evidence: {
      "a literal": subject("rows", ...pagesOf("2")),
      "a constant": `const SIZE = 2;\n${subject("rows", ...pagesOf("SIZE"))}`,
    },
  },
  {
    id: "object-keys",
    text: subject("scores", ...TOP_PLAYER),
    message: "scores must have no inherited keys",
    witness: () => [Object.create({ ada: 1 })],
    evidence: { "an annotation": subject("scores: Record<string, number>", ...TOP_PLAYER) },
  },
  {
    id: "calls",
    text: subject("offers, rate", BEST_RATED),
    message: "rate is called in another order or another number of times",
    witness: () => [["only"], assert.fail],
    evidence: {
      "a pure function in the file":
        "const rate = (offer) => offer.stars / offer.price;\n" + subject("offers", BEST_RATED),
    },
  },
  {
    id: "mutation",
    text: subject("shop", "return shop.offers().sort((a, b) => a.price - b.price)[0];"),
    message: "the array from shop.offers() is no longer sorted in place",
    witness: () => [{ stock: [{ price: 2 }, { price: 1 }], offers: readStock }],
    evidence: {
      "a copy": subject("shop", "return [...shop.offers()].sort((a, b) => a.price - b.price)[0];"),
    },
  },
];

function readStock(this: { stock: unknown[] }) {
  return this.stock;
}

for (const { id, text, message, witness, evidence, ...settings } of EXAMPLES) {
  describe(`the caveat ${id}`, () => {
    it("is named or counted in the fix's title, and keeps --fix away", () => {
      const { caveats, fix } = onlyFindingIn(text, settings);
      assert.equal(caveats.find((caveat) => caveat.id === id)?.message, message);
      const named = caveats.filter((one) =>
        [one.message, GISTS[one.id]].some((words) => fix!.title.includes(words)),
      );
      const counted = Number(/and (\d+) more/.exec(fix!.title)?.[1] ?? 0);
      assert.ok(named.length > 0, fix!.title);
      assert.ok(named.some((one) => one.id === id) || counted === caveats.length - 1, fix!.title);
      assert.ok(fix!.title.length <= 80);
      assert.equal(fixSafely(text, settings), text);
    });

    it("can really happen", async () => {
      const before = await observe(load(text).subject, witness());
      assert.notDeepEqual(await observe(load(fixAll(text, settings)).subject, witness()), before);
    });

    for (const [name, variant] of Object.entries(evidence)) {
      it(`is removed by ${name}`, () => {
        const language = name === "JSDoc" ? {} : TYPESCRIPT;
        const { caveats, fix } = onlyFindingIn(variant, { ...settings, ...language });
        assert.ok(fix);
        assert.equal(
          caveats.find((caveat) => caveat.id === id),
          undefined,
        );
      });
    }
  });
}

describe("accepted caveats", () => {
  const text = subject(NUMERIC_OFFERS, CHEAPEST);

  it("make a fix safe, and are still named", () => {
    const { fix } = onlyFindingIn(text, { ...TYPESCRIPT, accept: ["empty"] });
    assert.deepEqual(
      [fix?.safety, fix?.title],
      ["safe", "Use minBy, adding a helper (an empty list no longer throws)"],
    );
  });

  it("do not cover the others", () => {
    assert.equal(onlyFindingIn(text, { ...TYPESCRIPT, accept: ["ties"] }).fix?.safety, "caveats");
  });
});
