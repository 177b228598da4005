import { appendedTo, onlyEffect, onlyUpdate, valueOf } from "../../loops/paths.ts";
import { areFilters, oncePerPipeline, onlyState, type Pipeline } from "../../loops/pipeline.ts";
import { firstListOf, isWholeList } from "../../loops/sources/source.ts";
import type { State } from "../../loops/state.ts";
import { isEmptyArray, isGlobal } from "../../terms/match.ts";
import { array, INDEX, member, readsState, same, type Term } from "../../terms/term.ts";

/** A list that starts empty, and gets something at every step that passes the stages. */
export interface Collecting {
  result: State;
  /** The one value that is added, if it is always one. */
  value?: Term;
  /** What is added, as an array. */
  items: Term;
}

export const collectingOf = oncePerPipeline(findCollecting);

function findCollecting(pipeline: Pipeline): Collecting | undefined {
  const result = onlyState(pipeline);
  if (!result) return undefined;
  const added = (pick: (items: Term[]) => Term | undefined): Term | undefined =>
    valueOf(pipeline.core, (leaf) => {
      const items = isEmptyArray(result.seed)
        ? appendedTo(result.term, onlyUpdate(leaf, result))
        : undefined;
      const all = items ?? storedInOrder(pipeline, result);
      return all && pick(all);
    });
  const items = added((all) =>
    all.length === 1 && all[0]!.op === "spread" ? all[0]!.args[0] : array(...all),
  );
  if (!items || readsState(items)) return undefined;
  const value = added(([only, ...rest]) =>
    rest.length === 0 && only?.op !== "spread" ? only : undefined,
  );
  return { result, items, value };
}

/** `result[index] = value` at every index from 0 is an append. */
function storedInOrder(
  { source, stages, core }: Pipeline,
  { term, seed }: State,
): Term[] | undefined {
  const store = onlyEffect(core);
  // A step that is skipped would leave a hole.
  if (store?.kind !== "store" || stages.length > 0) return undefined;
  const list = firstListOf(source);
  const length =
    source.shape.kind === "range" ? list : isWholeList(source) && member(list, "length");
  if (!length) return undefined;
  const isSized =
    /^(new|call)$/.test(seed?.op ?? "") &&
    isGlobal(seed!.args[0], "Array") &&
    seed!.args.length === 2 &&
    same(seed!.args[1], length);
  const isInOrder = same(store.target, term) && same(store.key, INDEX);
  return isInOrder && (isSized || isEmptyArray(seed)) ? [store.value] : undefined;
}

export const hasOnlyFilters = ({ stages }: Pipeline): boolean =>
  stages.length > 0 && areFilters(stages);
