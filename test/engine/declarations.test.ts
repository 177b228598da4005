import { describe, it } from "mocha";
import { code } from "./support/code.ts";
import { TYPESCRIPT } from "./support/engine.ts";
import { assertRewrite } from "./support/rewrite.ts";

const LOOP =
  "for (const offer of offers) if (offer.price < lowest) { lowest = offer.price; best = offer; }";
const CALL = "minBy(offers, (offer) => offer.price)";

const inFunction = (statements: string[]) =>
  `function choose(offers) {\n${statements.map((line) => `  ${line}\n`).join("")}}\n`;

function assertBody(before: string[], after: string[]): void {
  assertRewrite({
    before: inFunction(before),
    message: "This loop picks the offer with the smallest offer.price: use minBy.",
    after: inFunction(after),
  });
}

describe("declarations", () => {
  it("go when they are dead, and let becomes const", () => {
    assertBody(
      ["let best;", "let lowest = Infinity;", LOOP, "show(best);"],
      [`const best = ${CALL};`, "show(best);"],
    );
  });

  it("become a return when they are only returned", () => {
    assertBody(["let best;", "let lowest = Infinity;", LOOP, "return best;"], [`return ${CALL};`]);
  });

  it("stay let when they are assigned later", () => {
    assertBody(
      ["let best;", "let lowest = Infinity;", LOOP, "best ??= fallback;", "show(best);"],
      [`let best = ${CALL};`, "best ??= fallback;", "show(best);"],
    );
  });

  it("leave their neighbours in one statement", () => {
    assertBody(
      ["let best, tries = 0, lowest = Infinity;", LOOP, "show(best, ++tries);"],
      ["let tries = 0;", `const best = ${CALL};`, "show(best, ++tries);"],
    );
  });

  it("leave the statements between them and the loop", () => {
    assertBody(
      ["let best;", "let lowest = Infinity;", "start();", LOOP, "show(best);"],
      ["start();", `const best = ${CALL};`, "show(best);"],
    );
  });

  it("keep a null seed as the fallback", () => {
    assertBody(
      ["let best = null;", "let lowest = Infinity;", LOOP, "return best;"],
      [`return ${CALL} ?? null;`],
    );
  });

  it("of a cached length go", () => {
    assertRewrite({
      before: code`
        function send(rows) {
          const count = rows.length;
          for (let i = 0; i < count; i += 10) {
            const batch = rows.slice(i, i + 10);
            save(batch);
          }
        }
      `,
      after: code`
        function send(rows) {
          for (const batch of chunk(rows, 10)) {
            save(batch);
          }
        }
      `,
    });
  });

  it("keep their type annotation", () => {
    assertRewrite({
      ...TYPESCRIPT,
      before: code`
        export function print(rows: Row[]) {
          const pages: Page[] = [];
          for (let i = 0; i < rows.length; i += 20) pages.push(rows.slice(i, i + 20));
          show(pages);
        }
      `,
      after: code`
        export function print(rows: Row[]) {
          const pages: Page[] = chunk(rows, 20);
          show(pages);
        }
      `,
    });
  });
});
