import { deliver } from "../rewrite/deliver.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { describeKey, describeList } from "./shared/describe.ts";
import { writeExtremeElement } from "./shared/extreme-element.ts";
import { rewriteLookup } from "./shared/extreme-lookup.ts";
import { isValueOnly } from "./shared/extreme-value.ts";
import { extremeOf } from "./shared/extreme.ts";
import type { Direction } from "./shared/extreme.ts";
import { SUPERLATIVE } from "./shared/ordering.ts";
import { sortedEnds, writeSortedEnds } from "./shared/sorted-ends.ts";

const RULES: Record<Direction, Rule> = {
  min: {
    id: "min-by",
    level: "info",
    summary: "Finds the element, field or index with the smallest key by hand.",
    ruby: "min_by",
    example: {
      before: `
let nearest;
let shortest = Infinity;
for (const shop of shops) {
  const distance = Math.abs(shop.mile - here);
  if (distance < shortest) {
    shortest = distance;
    nearest = shop;
  }
}
visit(nearest);`,
      after: `
const nearest = minBy(shops, (shop) => Math.abs(shop.mile - here));
visit(nearest);`,
    },
  },
  max: {
    id: "max-by",
    level: "info",
    summary: "Finds the element, field or index with the largest key by hand.",
    ruby: "max_by",
    example: {
      before: `
const winner = players.reduce((best, player) => {
  if (player.retired) return best;
  if (best === null) return player;
  return player.score > best.score ? player : best;
}, null);`,
      after: `
const winner =
  maxBy(
    players.filter((player) => !player.retired),
    (player) => player.score,
  ) ?? null;`,
    },
  },
};

export const minBy: Idiom = {
  rules: [RULES.min, RULES.max],

  ending(pipeline, writer) {
    const extreme = extremeOf(pipeline);
    if (!extreme || isValueOnly(extreme)) return undefined;
    const { draft } = writer;
    const { values, element } = writeExtremeElement(pipeline, writer, extreme);
    return {
      rule: RULES[extreme.direction],
      computes: `picks the ${element} with the ${SUPERLATIVE[extreme.direction]} ${describeKey(draft, extreme.key)}`,
      change: deliver(draft, pipeline, values),
    };
  },

  sorted(sorting, writer) {
    const found = sortedEnds(sorting);
    if (!found?.isByKey || found.ends.length > 1) return undefined;
    const direction = found.directions[0]!;
    const { draft } = writer;
    return {
      rule: RULES[direction],
      computes: `orders all of ${describeList(draft, sorting.source)} only to take the ${SUPERLATIVE[direction]} ${describeKey(draft, sorting.keys[0]!.key)}`,
      change: writeSortedEnds(sorting, found, writer),
    };
  },

  call(node, draft) {
    const lookup = rewriteLookup(node, draft);
    if (!lookup) return undefined;
    const { direction, list, key, change, readsWell } = lookup;
    const computes = `computes the ${SUPERLATIVE[direction]} ${describeKey(draft, key)}, then searches ${draft.brief(list)} for it`;
    return { rule: RULES[direction], computes, change, readsWell };
  },
};
