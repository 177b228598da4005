import { chunksSource } from "../../loops/sources/chunks.ts";
import type { ShapeOf } from "../../loops/sources/source.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theList } from "../phrase.ts";
import { ANSWER } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { chunkingOf } from "./chunking.ts";

const rule: Rule = {
  id: "chunk",
  level: "info",
  summary: "Cuts a list into pieces of one size: with slices, in batches, or through a buffer.",
  ruby: "each_slice",
  example: {
    before: `
for (let i = 0; i < ids.length; i += 100) {
  const batch = ids.slice(i, i + 100);
  await archive(batch);
}`,
    after: `
for (const batch of chunk(ids, 100)) {
  await archive(batch);
}`,
  },
};

export const chunk: Idiom = {
  rules: [rule],
  source: {
    needs: ({ slices, readsByIndex }) => slices || readsByIndex,
    find: chunksSource,
    computes: (source) =>
      phrase`takes ${theList(source)} in pieces of ${(source.shape as ShapeOf<"chunks">).size}`,
  },
  ending: {
    needs: ({ builds, collects, stores, onlyAppends }) =>
      builds && (collects || stores) && !onlyAppends,
    outranksSources: true,
    plan(pipeline) {
      const found = chunkingOf(pipeline);
      if (!found) return undefined;
      const { source = pipeline.source, stages, result, aftermath, spent, ...pieces } = found;
      const results = result ? [{ to: result, value: ANSWER }] : [];
      return {
        rule,
        computes: phrase`cuts ${theList(source)} into pieces of ${pieces.size}`,
        chains: [{ source, stages, ending: { kind: "pieces", ...pieces }, results }],
        aftermath,
        spent,
      };
    },
  },
};
