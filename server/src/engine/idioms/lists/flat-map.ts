import { buildsResult } from "../../loops/glance.ts";
import { appendedTo, pathsOf } from "../../loops/paths.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import { same } from "../../terms/term.ts";
import type { Spread } from "../endings.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theList } from "../phrase.ts";
import { chainTo } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { collectingOf } from "./collecting.ts";

const rule: Rule = {
  id: "flat-map",
  level: "hint",
  summary:
    "Builds one list from several values for each element, with a spread, `concat` or an inner loop.",
  ruby: "flat_map",
  example: {
    before: `
const skus = [];
for (const order of orders) {
  for (const line of order.lines) skus.push(line.sku);
}
reserve(skus);`,
    after: `
const skus = orders.flatMap((order) => order.lines.map((line) => line.sku));
reserve(skus);`,
  },
};

export const flatMap: Idiom = {
  rules: [rule],
  ending: {
    needs: buildsResult,
    plan(pipeline) {
      const found = collectingOf(pipeline);
      if (!found || found.value || pipeline.source.shape.kind === "range") return undefined;
      const { result, items } = found;
      return {
        rule,
        computes: phrase`joins what each element of ${theList(pipeline.source)} gives into one list`,
        chains: [
          chainTo(
            pipeline,
            { kind: "flat", items, spreads: spreadsInto(pipeline, result) },
            result,
          ),
        ],
      };
    },
  },
};

function spreadsInto({ core, concatenated }: Pipeline, result: State): Spread[] {
  return pathsOf(core).flatMap(({ updates }) => {
    const added = appendedTo(result.term, updates.get(result))!;
    return added
      .filter(({ op }) => op === "spread")
      .map(({ node, args: [list] }) => ({
        list: list!,
        isJoined: concatenated.some((other) => same(other, list)),
        isWritten: !!node,
        isAlone: added.length === 1,
      }));
  });
}
