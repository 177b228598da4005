import type { Pipeline } from "../../loops/pipeline.ts";
import { methodCall } from "../../syntax/ast.ts";
import { resultOf } from "../../terms/read.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theList } from "../phrase.ts";
import type { Rule } from "../rule.ts";
import { comparesElements, isValueOnly, theExtreme, valueChain } from "./chains.ts";
import { extremeOf } from "./extreme.ts";
import { SUPERLATIVE, type Direction } from "./ordering.ts";
import { sortedEnds } from "./sorted-ends.ts";

export const VALUE_RULES: Record<Direction, Rule> = {
  min: {
    id: "min",
    level: "info",
    summary: "Finds the smallest value by hand.",
    ruby: "min",
    example: {
      before: `
let cheapest = prices[0];
for (let i = 1; i < prices.length; i++) {
  if (prices[i] < cheapest) cheapest = prices[i];
}
show(cheapest);`,
      after: `
const cheapest = min(prices);
show(cheapest);`,
    },
  },
  max: {
    id: "max",
    level: "info",
    summary: "Finds the largest value by hand. A seed that takes part in the answer is kept.",
    ruby: "max",
    example: {
      before: `
let widest = 0;
for (const column of columns) {
  if (column.width > widest) widest = column.width;
}
resize(widest);`,
      after: `
const widest = max([0, ...columns.map((column) => column.width)]);
resize(widest);`,
    },
  },
};

/** `list.reduce((a, b) => Math.max(a, b))` already names what it does. */
function isOneLineMath({ loop, file }: Pipeline): boolean {
  const result = loop.form === "reduce" ? resultOf(loop.callback!) : undefined;
  const receiver = result && methodCall(result)?.receiver;
  return !!receiver && file.scopes.isGlobal(receiver, "Math");
}

export const min: Idiom = {
  rules: [VALUE_RULES.min, VALUE_RULES.max],
  ending: {
    needs: comparesElements,
    plan(pipeline) {
      const extreme = extremeOf(pipeline);
      if (!extreme || !isValueOnly(extreme)) return undefined;
      const { direction, key, source } = extreme;
      return {
        rule: VALUE_RULES[direction],
        computes: phrase`finds the ${SUPERLATIVE[direction]} ${theExtreme(key, source)}`,
        chains: [valueChain([extreme])],
        readsWell: isOneLineMath(pipeline),
      };
    },
  },
  sorted(sorting) {
    const found = sortedEnds(sorting);
    if (!found || found.isByKey || found.chains.length > 1) return undefined;
    const { direction, chains, spent } = found;
    const computes = phrase`orders ${theList(sorting.source)} only to take the ${SUPERLATIVE[direction]}`;
    return { rule: VALUE_RULES[direction], computes, chains, spent };
  },
};
