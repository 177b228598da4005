import { decline } from "../../decline.ts";
import { buildsResult } from "../../loops/glance.ts";
import { INDEX, mentions, readsInput } from "../../terms/term.ts";
import type { Idiom } from "../idiom.ts";
import { ELEMENT, phrase, theList, theTests } from "../phrase.ts";
import type { Rule } from "../rule.ts";
import { searchOf, searchPlan } from "./search.ts";

const rule: Rule = {
  id: "find",
  level: "hint",
  summary: "Finds the first element that passes a test, also with a reduce that imitates `break`.",
  ruby: "find",
  example: {
    before: `
const large = orders.reduce((found, order) => {
  if (found) return found;
  return order.total > limit ? order : null;
}, null);`,
    after: `
const large = orders.find((order) => order.total > limit) ?? null;`,
  },
};

export const find: Idiom = {
  rules: [rule],
  ending: {
    needs: buildsResult,
    plan(pipeline) {
      const search = searchOf(pipeline);
      if (!search?.results.some(({ value }) => readsInput(value))) return undefined;
      if (search.results.some(({ value }) => mentions(value, INDEX)))
        decline("the result needs the index as well");
      return {
        rule,
        computes: phrase`finds the first ${ELEMENT} in ${theList(pipeline.source)} where ${theTests(pipeline.stages)}`,
        ...searchPlan(pipeline, search, "find"),
      };
    },
  },
};
