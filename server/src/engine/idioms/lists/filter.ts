import { buildsResult } from "../../loops/glance.ts";
import { INDEX, same } from "../../terms/term.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theList, theTests } from "../phrase.ts";
import { chainTo } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { collectingOf, hasOnlyFilters } from "./collecting.ts";

const filterRule: Rule = {
  id: "filter",
  level: "hint",
  summary: "Builds a list of the elements that pass a test.",
  ruby: "select",
  example: {
    before: `
const overdue = [];
for (const invoice of invoices) {
  if (invoice.paid) continue;
  if (invoice.due < today) overdue.push(invoice);
}
remind(overdue);`,
    after: `
const overdue = invoices.filter(
  (invoice) => !invoice.paid && invoice.due < today,
);
remind(overdue);`,
  },
};

const filterMapRule: Rule = {
  id: "filter-map",
  level: "hint",
  summary: "Builds a list with a value for each element that passes a test.",
  ruby: "filter_map",
  example: {
    before: `
const emails = users.reduce((found, user) => {
  if (!user.active) return found;
  return [...found, user.email];
}, []);`,
    after: `
const emails = users.filter((user) => user.active).map((user) => user.email);`,
  },
};

export const filter: Idiom = {
  rules: [filterRule, filterMapRule],
  ending: {
    needs: buildsResult,
    plan(pipeline) {
      const found = hasOnlyFilters(pipeline) ? collectingOf(pipeline) : undefined;
      if (!found?.value) return undefined;
      const { result, value } = found;
      const isElement = value.op === "input" && !same(value, INDEX);
      const which = phrase`the elements of ${theList(pipeline.source)} where ${theTests(pipeline.stages)}`;
      return {
        rule: isElement ? filterRule : filterMapRule,
        computes: isElement ? phrase`keeps ${which}` : phrase`collects ${value} for ${which}`,
        chains: [chainTo(pipeline, { kind: "list", value }, result)],
      };
    },
  },
};
