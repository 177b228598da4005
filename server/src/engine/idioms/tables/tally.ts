import { Polynomial } from "../../terms/polynomial.ts";
import { ONE } from "../../terms/term.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theKey, theList } from "../phrase.ts";
import { chainTo } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { ENTRY, fillsTable, keyedOf } from "./keyed.ts";

const rule: Rule = {
  id: "tally",
  level: "info",
  summary: "Counts how often each key occurs, in an object or a Map.",
  ruby: "tally",
  example: {
    before: `
const votes = ballots.reduce((counts, ballot) => {
  counts[ballot.choice] = (counts[ballot.choice] || 0) + 1;
  return counts;
}, {});`,
    after: `
const votes = tally(ballots, (ballot) => ballot.choice);`,
  },
};

export const tally: Idiom = {
  rules: [rule],
  ending: {
    needs: fillsTable,
    plan(pipeline) {
      const keyed = keyedOf(pipeline);
      if (!keyed) return undefined;
      const { key, container, state, fresh, grown } = keyed;
      if (!Polynomial.of(fresh).equals(1) || !Polynomial.of(grown).minus(ENTRY).equals(1))
        return undefined;
      return {
        rule,
        computes: phrase`counts how often each ${key.op === "input" ? "value" : theKey(key)} occurs in ${theList(pipeline.source)}`,
        chains: [chainTo(pipeline, { kind: "tally", key, value: ONE, container }, state)],
      };
    },
  },
};
