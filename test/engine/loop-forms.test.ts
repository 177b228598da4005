import { describe, it } from "mocha";
import { assertRewrite } from "./support/rewrite.ts";
import { lines } from "./support/samples.ts";

const SEEDS = ["let best;", "let lowest = Infinity;"];
const TAKE = "lowest = offer.price; best = offer;";
const STEP = `if (offer.price < lowest) { ${TAKE} }`;
const FETCH = "const offer = offers[i];";

const MIN_BY_LOOPS = {
  "for…of": `for (const offer of offers) { ${STEP} }`,
  "for…of over entries": `for (const [i, offer] of offers.entries()) { ${STEP} }`,
  "an index": `for (let i = 0; i < offers.length; i++) { ${FETCH} ${STEP} }`,
  "an index with no temporary": `for (let i = 0; i < offers.length; i += 1) ${STEP.replace(/\boffer\b/g, "offers[i]")}`,
  "a cached length": `for (let i = 0, n = offers.length; i < n; ++i) { ${FETCH} ${STEP} }`,
  "an inclusive bound": `for (let i = 0; i <= offers.length - 1; i++) { ${FETCH} ${STEP} }`,
  "a backward index": `for (let i = offers.length - 1; i >= 0; i--) { ${FETCH} ${STEP} }`,
  while: `let i = 0; while (i < offers.length) { ${FETCH} ${STEP} i++; }`,
  forEach: `offers.forEach((offer) => { ${STEP} });`,
  "forEach with a function": `offers.forEach(function (offer) { ${STEP} });`,
  continue: `for (const offer of offers) { if (offer.price >= lowest) continue; ${TAKE} }`,
  "an early return": `offers.forEach((offer) => { if (offer.price >= lowest) return; ${TAKE} });`,
  "a mirrored test": `for (const offer of offers) if (lowest > offer.price) { ${TAKE} }`,
};

const MIN_BY_REDUCERS = {
  "a ternary": "(a, b) => (b.price < a.price ? b : a)",
  "a mirrored ternary": "(a, b) => (a.price <= b.price ? a : b)",
  "an early return": "(a, b) => { if (b.price < a.price) return b; return a; }",
  "if and else": "function (a, b) { if (b.price < a.price) { return b; } else { return a; } }",
  "an assignment": "(a, b) => { if (b.price < a.price) a = b; return a; }",
};

const CHUNK_LOOPS = {
  "a stepped index": "for (let i = 0; i < rows.length; i += 20) pages.push(rows.slice(i, i + 20));",
  while: "let i = 0; while (i < rows.length) { pages.push(rows.slice(i, i + 20)); i += 20; }",
  "a page number":
    "for (let n = 0; n < Math.ceil(rows.length / 20); n++) pages.push(rows.slice(n * 20, (n + 1) * 20));",
  "a remainder":
    "rows.forEach((row, i) => { if (i % 20 === 0) pages.push([]); pages[pages.length - 1].push(row); });",
  "a buffer":
    "let page = []; for (const row of rows) { page.push(row); if (page.length === 20) { pages.push(page); page = []; } } if (page.length > 0) pages.push(page);",
};

const inFunction = (...body: string[]) =>
  lines("function subject(offers, rows) {", ...body.map((line) => `  ${line}`), "}");

describe("every way to write a loop gives the same rewrite", () => {
  const after = inFunction("return minBy(offers, (offer) => offer.price);");

  for (const [form, loop] of Object.entries(MIN_BY_LOOPS)) {
    it(`min-by by ${form}`, () => {
      assertRewrite({ before: inFunction(...SEEDS, loop, "return best;"), after });
    });
  }

  for (const [form, reducer] of Object.entries(MIN_BY_REDUCERS)) {
    it(`min-by by a reduce with ${form}`, () => {
      assertRewrite({ before: inFunction(`return offers.reduce(${reducer});`), after });
    });
  }

  for (const [form, loop] of Object.entries(CHUNK_LOOPS)) {
    it(`chunk by ${form}`, () => {
      assertRewrite({
        before: inFunction("const pages = [];", loop, "return pages;"),
        after: inFunction("return chunk(rows, 20);"),
      });
    });
  }
});
