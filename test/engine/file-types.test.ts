import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { analyze, isSupportedFile } from "../../server/src/engine/index.ts";
import { code } from "./support/code.ts";
import { fixAll, optionsFor, rulesIn, TYPESCRIPT } from "./support/engine.ts";
import { assertRewrite } from "./support/rewrite.ts";
import { lines, REDUCE } from "./support/samples.ts";

const JAVASCRIPT_FILES = ["a.js", "a.jsx", "a.mjs", "a.cjs"];
const TYPESCRIPT_FILES = ["a.ts", "a.tsx", "a.mts", "a.cts"];

describe("file types", () => {
  for (const filename of [...JAVASCRIPT_FILES, ...TYPESCRIPT_FILES]) {
    const isTyped = TYPESCRIPT_FILES.includes(filename);

    it(`${filename} is rewritten, with ${isTyped ? "a typed" : "an untyped"} helper`, () => {
      assert.ok(isSupportedFile(filename));
      const fixed = fixAll(lines(REDUCE), { filename });
      assert.match(fixed, /^const best = minBy\(offers, /);
      assert.match(fixed, isTyped ? /^function minBy</m : /^function minBy\(/m);
    });
  }

  it("others are not supported", () => {
    assert.deepEqual(["a.json", "a.vue", "a.js.map", "js"].filter(isSupportedFile), []);
  });

  for (const filename of ["a.js", "a.jsx", "a.tsx"]) {
    it(`${filename} may hold JSX`, () => {
      assertRewrite({
        filename,
        before: code`
          const best = <b>{offers.reduce((a, b) => (b.price < a.price ? b : a))}</b>;
        `,
        message: "This reduce picks the element with the smallest price: use minBy.",
        after: code`
          const best = <b>{minBy(offers, (offer) => offer.price)}</b>;
        `,
      });
    });
  }

  it("a .ts file may hold an angle-bracket cast", () => {
    assert.deepEqual(rulesIn(lines("const n = <number>value;", REDUCE), TYPESCRIPT), ["min-by"]);
  });

  it("a script may return at the top level", () => {
    assert.deepEqual(rulesIn(lines("if (done) return;", REDUCE)), ["min-by"]);
  });

  it("a file that does not parse has an error and no findings", () => {
    const text = lines(REDUCE, "const a = = 1;");
    const { findings, syntaxError } = analyze(text, optionsFor());
    assert.deepEqual([findings, syntaxError?.offset], [[], text.lastIndexOf("=")]);
  });

  it("Flow is named as the reason", () => {
    const { syntaxError } = analyze(lines("// @flow", "let a: ?number;"), optionsFor());
    assert.match(syntaxError?.message ?? "", /Flow/);
  });
});
