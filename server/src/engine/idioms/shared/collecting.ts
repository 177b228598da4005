import { appendedTo, onlyUpdate, valueOf } from "../../loops/paths.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import { isEmptyArray } from "../../terms/match.ts";
import { array, readsState } from "../../terms/term.ts";
import type { Term } from "../../terms/term.ts";

/** A list that starts empty, and gets something at every step that passes the stages. */
export interface Collecting {
  result: State;
  /** The one value that is added, if it is always one. */
  value?: Term;
  /** What is added, as an array. */
  items: Term;
}

export function collectingOf({
  states: [result, ...others],
  core,
}: Pipeline): Collecting | undefined {
  if (!result || others.length > 0 || !isEmptyArray(result.seed)) return undefined;
  const added = (pick: (items: Term[]) => Term | undefined): Term | undefined =>
    valueOf(core, (leaf) => {
      const items = appendedTo(result.term, onlyUpdate(leaf, result));
      return items && pick(items);
    });
  const items = added((all) =>
    all.length === 1 && all[0]!.op === "spread" ? all[0]!.args[0] : array(...all),
  );
  if (!items || readsState(items)) return undefined;
  return {
    result,
    items,
    value: added(([only, ...rest]) =>
      rest.length === 0 && only?.op !== "spread" ? only : undefined,
    ),
  };
}

/** A body that has to branch more than once to find its value reads better as it is. */
export const isTangled = ({ core }: Pipeline): boolean =>
  core.kind === "fork" && (core.yes.kind === "fork" || core.no.kind === "fork");
