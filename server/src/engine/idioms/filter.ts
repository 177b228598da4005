import { decline } from "../decline.ts";
import { deliver } from "../rewrite/deliver.ts";
import { INDEX, same } from "../terms/term.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { collectingOf, hasOnlyFilters, isTangled } from "./shared/collecting.ts";
import { describeList, describeTests } from "./shared/describe.ts";
import { writeGuardedMap } from "./shared/guarded-map.ts";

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

  ending(pipeline, writer) {
    const found = hasOnlyFilters(pipeline) ? collectingOf(pipeline) : undefined;
    if (!found?.value) return undefined;
    if (isTangled(pipeline)) decline("the value takes too many branches");
    const { draft } = writer;
    const { result, value } = found;
    const { list, native } = writeGuardedMap(pipeline, writer, value);
    const isElement = value.op === "input" && !same(value, INDEX);
    const which = `of ${describeList(draft, pipeline.source)} where ${describeTests(draft, pipeline.stages)}`;
    return {
      rule: isElement ? filterRule : filterMapRule,
      computes: isElement
        ? `keeps the elements ${which}`
        : `collects ${draft.brief(value)} for the elements ${which}`,
      native,
      change: deliver(draft, pipeline, new Map([[result, list]])),
    };
  },
};
