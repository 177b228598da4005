import { buildsResult } from "../../loops/glance.ts";
import { INDEX, mentions } from "../../terms/term.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theList, theTests } from "../phrase.ts";
import type { Rule } from "../rule.ts";
import { searchOf, searchPlan } from "./search.ts";

const rule: Rule = {
  id: "find-index",
  level: "hint",
  summary: "Finds the position of the first element that passes a test.",
  ruby: "find_index",
  example: {
    before: `
let position = -1;
for (let i = 0; i < tabs.length; i++) {
  if (tabs[i].id === wanted) {
    position = i;
    break;
  }
}
select(position);`,
    after: `
const position = tabs.findIndex((tab) => tab.id === wanted);
select(position);`,
  },
};

export const findIndex: Idiom = {
  rules: [rule],
  ending: {
    needs: buildsResult,
    plan(pipeline) {
      const { source, stages } = pipeline;
      const search = searchOf(pipeline);
      const value = search?.results.length === 1 ? search.results[0]!.value : undefined;
      if (
        !value ||
        !mentions(value, INDEX) ||
        source.inputs.some(({ term }) => mentions(value, term))
      )
        return undefined;
      return {
        rule,
        computes: phrase`finds the position in ${theList(source)} where ${theTests(stages)}`,
        ...searchPlan(pipeline, search!, "findIndex"),
      };
    },
  },
};
