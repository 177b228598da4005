import assert from "node:assert/strict";
import { describe, it } from "mocha";
import { format } from "prettier";
import { code } from "./support/code.ts";
import { fixAll } from "./support/engine.ts";
import { assertRewrite } from "./support/rewrite.ts";

const BEFORE = code`
  import { log } from "./log.js";

  export function label(names, scores) {
    log("labelling");
    const labels = [];
    for (let i = 0; i < names.length; i++) {
      const name = names[i];
      const score = scores[i];
      labels.push({ title: name.toUpperCase(), percentage: score * 100, kind: "score" });
    }
    return labels;
  }
`;

const AFTER = code`
  import { log } from "./log.js";
  import { zip } from "es-toolkit";

  export function label(names, scores) {
    log("labelling");
    return zip(names, scores).map(([name, score]) => ({
      title: name.toUpperCase(),
      percentage: score * 100,
      kind: "score",
    }));
  }
`;

const indentWith = (unit: string) => (text: string) =>
  text.replace(/^( {2})+/gm, (margin) => unit.repeat(margin.length / 2));

const STYLES: Record<string, (text: string) => string> = {
  "two spaces": (text) => text,
  "four spaces": indentWith("    "),
  tabs: indentWith("\t"),
  "single quotes": (text) => text.replaceAll('"', "'"),
  "no semicolons": (text) => text.replace(/;$/gm, ""),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
};

describe("the file's style", () => {
  for (const [name, restyle] of Object.entries(STYLES)) {
    it(`is followed by a rewrite and its import: ${name}`, () => {
      assertRewrite({ library: "es-toolkit", before: restyle(BEFORE), after: restyle(AFTER) });
    });

    it(`is followed by a helper: ${name}`, () => {
      const text = code`
        export function send(rows) {
          const message = "sending";
          log(message, "now");
          for (let i = 0; i < rows.length; i += 10) {
            save(rows.slice(i, i + 10));
          }
        }
      `;
      assert.match(fixAll(text), /^function chunk\(/m);
      assert.equal(fixAll(restyle(text)), restyle(fixAll(text)));
    });
  }

  it("is left alone outside the rewrite", () => {
    assertRewrite({
      before: code`
        const  odd   = { a:1,b :2 } ;
        const best = offers.reduce((a, b) => (b.price < a.price ? b : a));
        show( best,odd );
      `,
      after: code`
        const  odd   = { a:1,b :2 } ;
        const best = minBy(offers, (offer) => offer.price);
        show( best,odd );
      `,
    });
  });
});

describe("a long call", () => {
  for (const key of [
    "$.price",
    "$.price * $.quantity + $.shipping",
    "Math.hypot($.latitude - origin.latitude, $.longitude - origin.longitude)",
  ]) {
    it(`wraps as Prettier would: ${key}`, async () => {
      const [a, b] = ["a", "b"].map((name) => key.replaceAll("$", name));
      const text = `function choose(offers) { return offers.reduce((a, b) => ${b} < ${a} ? b : a); }`;
      const fixed = fixAll(await format(text, { parser: "babel" }), { library: "lodash-es" });
      assert.match(fixed, /minBy\(/);
      assert.equal(fixed, await format(fixed, { parser: "babel" }));
    });
  }
});

describe("habits that a formatter leaves open", () => {
  it("takes no JSX attribute for an object without spaces", () => {
    const before = code`
      export function List(rows) {
        const pages = [];
        for (let i = 0; i < rows.length; i += 20) pages.push(rows.slice(i, i + 20));
        return <Table pages={pages} theme={theme} />;
      }
    `;
    const fixed = fixAll(before, { filename: "list.jsx", library: "es-toolkit" });
    assert.match(fixed, /^import \{ chunk \} from/);
  });

  it("puts a return in braces where it would not fit beside its test", () => {
    const before = code`
      export function areAlike(first, other) {
        for (const set of [...EQUIVALENTS]) {
          if (set.has(first) && set.has(other)) {
            return true;
          }
        }
        warn(first);
      }
    `;
    assert.match(fixAll(before), /set\.has\(other\)\)\) \{\n {4}return true;\n {2}\}/);
  });
});
