import { readsInput } from "../../terms/term.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theKey, theList } from "../phrase.ts";
import { chainTo } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { distinctOf, firstsInMap } from "./distinct.ts";

const rule: Rule = {
  id: "uniq",
  level: "info",
  summary: "Keeps the first element with each value or key.",
  ruby: "uniq",
  example: {
    before: `
const seen = new Set();
const firstVisits = [];
for (const visit of visits) {
  if (seen.has(visit.userId)) continue;
  seen.add(visit.userId);
  firstVisits.push(visit);
}
welcome(firstVisits);`,
    after: `
const firstVisits = uniqBy(visits, (visit) => visit.userId);
welcome(firstVisits);`,
  },
};

export const uniq: Idiom = {
  rules: [rule],
  ending: {
    needs: ({ builds, collects, feedsBack, method }) =>
      builds && feedsBack && (collects || method === "filter"),
    readsFilters: /\.\s*filter\s*\((?=[^]{0,300}?(?:\.add\(|\] = true))/,
    plan(pipeline) {
      const { source, loop } = pipeline;
      const firsts = firstsInMap(pipeline);
      const found = firsts?.found ?? distinctOf(pipeline);
      if (!found || !readsInput(found.key)) return undefined;
      const { result, stages, ...uniqueness } = found;
      const to = firsts ? { node: firsts.values } : result;
      return {
        rule,
        computes: phrase`keeps one of each ${found.key.op === "input" ? "value" : theKey(found.key)} in ${theList(source)}`,
        chains: [chainTo({ source, stages }, { kind: "uniq", ...uniqueness }, to)],
        spent: firsts && [result.variable.initialiser!.node, loop.statement!],
        readsWell: found.isSet,
      };
    },
  },
};
