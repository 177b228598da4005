import { buildsResult } from "../../loops/glance.ts";
import { isCast } from "../../terms/match.ts";
import { INDEX, readsInput, same } from "../../terms/term.ts";
import type { Idiom } from "../idiom.ts";
import { either, phrase, theKey, theList } from "../phrase.ts";
import { ANSWER, chainTo } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { addingOf, withSeed } from "./adding.ts";

const rule: Rule = {
  id: "sum",
  level: "hint",
  summary: "Adds up the elements, or a number for each.",
  ruby: "sum",
  example: {
    before: `
let total = 0;
for (const line of lines) {
  total += line.price * line.quantity;
}
charge(total);`,
    after: `
const total = sumBy(lines, (line) => line.price * line.quantity);
charge(total);`,
  },
};

export const sum: Idiom = {
  rules: [rule],
  ending: {
    needs: buildsResult,
    plan(pipeline) {
      const found = addingOf(pipeline);
      if (!found || !readsInput(found.addend)) return undefined;
      const { total, ...adding } = found;
      const isElement =
        adding.addend.op === "input" && !same(adding.addend, INDEX) && !isCast(adding.addend);
      const what = isElement
        ? phrase`the values in ${theList(pipeline.source)}`
        : either(
            phrase`${theKey(adding.addend)} over ${theList(pipeline.source)}`,
            "a value for each element",
          );
      return {
        rule,
        computes: phrase`adds up ${what}`,
        chains: [chainTo(pipeline, { kind: "sum", ...adding }, total, withSeed(adding, ANSWER))],
      };
    },
  },
};
