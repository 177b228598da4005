import { attempt } from "../../decline.ts";
import type { Idiom } from "../idiom.ts";
import { ELEMENT, phrase, theKey, theList } from "../phrase.ts";
import type { Rule } from "../rule.ts";
import { comparesElements, elementChain, isValueOnly } from "./chains.ts";
import { extremeOf } from "./extreme.ts";
import { lookupOf } from "./lookup.ts";
import { SUPERLATIVE, type Direction } from "./ordering.ts";
import { sortedEnds } from "./sorted-ends.ts";
import { extremeWithTieBreak } from "./tie-breaks.ts";

export const BY_KEY_RULES: Record<Direction, Rule> = {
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
  rules: [BY_KEY_RULES.min, BY_KEY_RULES.max],
  ending: {
    needs: comparesElements,
    plan(pipeline) {
      const { extreme = extremeOf(pipeline), thenBy } =
        attempt(() => extremeWithTieBreak(pipeline)) ?? {};
      if (!extreme || (!thenBy && isValueOnly(extreme))) return undefined;
      const { direction, key } = extreme;
      return {
        rule: BY_KEY_RULES[direction],
        computes: phrase`picks the ${ELEMENT} with the ${SUPERLATIVE[direction]} ${theKey(key)}`,
        chains: [
          { ...elementChain(extreme), ending: { kind: "extreme-element", extreme, thenBy } },
        ],
      };
    },
  },
  sorted(sorting) {
    const found = sortedEnds(sorting);
    if (!found?.isByKey || found.chains.length > 1) return undefined;
    const { direction, chains, spent } = found;
    const computes = phrase`orders ${theList(sorting.source)} only to take the element with the ${SUPERLATIVE[direction]} ${theKey(sorting.keys[0]!.key)}`;
    return { rule: BY_KEY_RULES[direction], computes, chains, spent };
  },
  call: {
    text: /\bMath\.m(?:in|ax)(?:\(\s*\.\.\.|\.apply)/,
    plan(file, node) {
      const lookup = lookupOf(file, node);
      if (!lookup) return undefined;
      const { direction, list, key, ...plan } = lookup;
      const computes = phrase`computes the ${SUPERLATIVE[direction]} ${theKey(key)}, then searches ${list} for it`;
      return { rule: BY_KEY_RULES[direction], computes, ...plan };
    },
  },
};
