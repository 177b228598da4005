import { decline } from "../decline.ts";
import { Polynomial } from "../terms/polynomial.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { describeKey, describeList } from "./shared/describe.ts";
import { ENTRY, keyedOf } from "./shared/keyed.ts";
import { deliverTable, judgeKey, suitsKey } from "./shared/tables.ts";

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

  ending(pipeline, writer) {
    const keyed = keyedOf(pipeline.core, pipeline.states);
    if (
      !keyed ||
      !Polynomial.of(keyed.fresh).equals(1) ||
      !Polynomial.of(keyed.grown).minus(ENTRY).equals(1)
    )
      return undefined;
    const { draft } = writer;
    const { key, container } = keyed;
    if (container === "bare" || container === "array")
      decline("the counts are not in a plain object or a Map");
    const stream = writer.stream({ each: [key] });
    const spelling = draft.choose(container === "map" ? "tallyToMap" : "tally", (one) =>
      suitsKey(draft, key, one),
    );
    judgeKey(draft, keyed, spelling);
    const isPlain = stream.isElement(key) && !spelling.from;
    const counts = draft.apply(
      spelling,
      stream.into(spelling),
      ...(isPlain ? [] : [stream.callback(key)]),
    );
    return {
      rule,
      computes: `counts how often each ${describeKey(draft, key)} occurs in ${describeList(draft, pipeline.source)}`,
      change: deliverTable(draft, pipeline, keyed, counts),
    };
  },
};
