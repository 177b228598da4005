import type { Pipeline } from "../loops/pipeline.ts";
import { deliver } from "../rewrite/deliver.ts";
import { methodCall } from "../syntax/ast.ts";
import { resultOf } from "../terms/read.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { describeKey, describeList } from "./shared/describe.ts";
import { isValueOnly, writeExtremeValue } from "./shared/extreme-value.ts";
import { extremeOf } from "./shared/extreme.ts";
import type { Direction } from "./shared/extreme.ts";
import { SUPERLATIVE } from "./shared/ordering.ts";
import { sortedEnds, writeSortedEnds } from "./shared/sorted-ends.ts";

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

  ending(pipeline, writer) {
    const extreme = extremeOf(pipeline);
    if (!extreme || !isValueOnly(extreme)) return undefined;
    const { draft } = writer;
    const { direction, key, start, stages, score } = extreme;
    const source = start.kind === "first" ? start.source : pipeline.source;
    const anyOrder = !stages.some(({ kind }) => kind === "take-while");
    const stream = writer
      .stream(
        {
          stages,
          each: [key],
          passesIndex: true,
          anyOrder,
          isPaired: !pipeline.loop.statement && !pipeline.loop.seed,
        },
        source,
      )
      .map(key);
    const value = writeExtremeValue(draft, extreme, source, { stream });
    const what =
      key.op === "input" ? `value in ${describeList(draft, source)}` : describeKey(draft, key);
    return {
      rule: VALUE_RULES[direction],
      computes: `finds the ${SUPERLATIVE[direction]} ${what}`,
      change: deliver(draft, pipeline, new Map([[score!, value]])),
      readsWell: isOneLineMath(pipeline),
    };
  },

  sorted(sorting, writer) {
    const found = sortedEnds(sorting);
    if (!found || found.isByKey || found.ends.length > 1) return undefined;
    const direction = found.directions[0]!;
    return {
      rule: VALUE_RULES[direction],
      computes: `orders all of ${describeList(writer.draft, sorting.source)} only to take the ${SUPERLATIVE[direction]}`,
      change: writeSortedEnds(sorting, found, writer),
    };
  },
};
