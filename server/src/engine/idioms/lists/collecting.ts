import { appendedTo, onlyUpdate, valueOf, type Path } from "../../loops/paths.ts";
import { areFilters, oncePerPipeline, type Pipeline } from "../../loops/pipeline.ts";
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
  const [result, ...others] = pipeline.states;
  if (!result || others.length > 0) return undefined;
  const added = (pick: (items: Term[]) => Term | undefined): Term | undefined =>
    valueOf(pipeline.core, (leaf) => {
      const items = isEmptyArray(result.seed)
        ? appendedTo(result.term, onlyUpdate(leaf, result))
        : undefined;
      const all = items ?? storedInOrder(pipeline, result, leaf);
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
  { updates, effects, exit }: Path,
): Term[] | undefined {
  const [store, ...others] = effects;
  const { shape } = source;
  if (
    store?.kind !== "store" ||
    others.length > 0 ||
    updates.size > 0 ||
    exit !== "next" ||
    stages.length > 0 ||
    core.kind === "fork"
  )
    return undefined;
  const length =
    shape.kind === "range"
      ? shape.count
      : shape.kind === "list" && shape.skip + shape.trim === 0
        ? member(shape.list, "length")
        : undefined;
  const isSized =
    /^(new|call)$/.test(seed?.op ?? "") &&
    isGlobal(seed!.args[0], "Array") &&
    seed!.args.length === 2 &&
    same(seed!.args[1], length);
  const isInOrder = length && same(store.target, term) && same(store.key, INDEX);
  return isInOrder && (isSized || isEmptyArray(seed)) ? [store.value] : undefined;
}

export const hasOnlyFilters = ({ stages }: Pipeline): boolean =>
  stages.length > 0 && areFilters(stages);
