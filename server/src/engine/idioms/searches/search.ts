/** A loop that stops at the first element to pass its tests. */
import { oncePerPipeline, type Pipeline } from "../../loops/pipeline.ts";
import { isFunction } from "../../syntax/ast.ts";
import { readTerm } from "../../terms/read.ts";
import { readsState, UNDEFINED } from "../../terms/term.ts";
import type { EndingOf } from "../endings.ts";
import { hasOnlyFilters } from "../lists/collecting.ts";
import type { Aftermath, Plan, Result } from "../plan.ts";

export interface Search {
  /** What the loop gives on a hit, and otherwise. */
  results: Result[];
  /** The `return` after the loop. */
  aftermath?: Aftermath;
}

export const searchOf = oncePerPipeline(findSearch);

function findSearch(pipeline: Pipeline): Search | undefined {
  const { core, file, loop, states } = pipeline;
  const onlyLeaves = core.kind === "path" && core.exit !== "next" && core.effects.length === 0;
  if (!hasOnlyFilters(pipeline) || !onlyLeaves) return undefined;
  if (core.exit === "break") {
    const results = [...core.updates].map(([to, value]) => ({ to, value, otherwise: to.seed }));
    const isKnown =
      results.length > 0 &&
      results.every(({ value, otherwise }) => otherwise && !readsState(value));
    return isKnown ? { results } : undefined;
  }
  if (states.length > 0 || readsState(core.value!)) return undefined;
  const statement = loop.statement!;
  const [next] = file.siblings(statement).after;
  const block = file.parent(statement)!;
  const endsFunction = !next && isFunction(file.parent(block)) && block.type === "BlockStatement";
  const isReturn = next?.type === "ReturnStatement";
  const otherwise =
    isReturn && next.argument
      ? readTerm(file, next.argument)
      : isReturn || endsFunction
        ? UNDEFINED
        : undefined;
  return {
    results: [{ to: "return", value: core.value!, otherwise }],
    aftermath: { following: isReturn ? [next] : [] },
  };
}

export function searchPlan(
  { source, stages }: Pipeline,
  { results, aftermath }: Search,
  method: EndingOf<"search">["method"],
): Pick<Plan, "chains" | "aftermath"> {
  return { chains: [{ source, stages, ending: { kind: "search", method }, results }], aftermath };
}
