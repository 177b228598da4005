import { onlyUpdate, valueOf } from "../../loops/paths.ts";
import { oncePerPipeline, type Pipeline } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import { numberOf, operands } from "../../terms/match.ts";
import { binary, readsState, same, type Term } from "../../terms/term.ts";
import type { Adding } from "../endings.ts";

/** A number that grows by something at every step that passes the stages. */
export const addingOf = oncePerPipeline(findAdding);

function findAdding({
  states: [total, ...others],
  core,
}: Pipeline): (Adding & { total: State }) | undefined {
  if (!total?.seed || others.length > 0) return undefined;
  const signs = new Set<string>();
  let isPrepended = false;
  let isRegrouped = false;
  const addendIn = (next: Term | undefined): Term | undefined => {
    const [left, right] = operands(next, "+", "-") ?? [];
    if (!left || !right) return undefined;
    if (same(left, total.term) || (same(right, total.term) && next!.name === "+")) {
      signs.add(next!.name);
      isPrepended ||= !same(left, total.term);
      return same(left, total.term) ? right : left;
    }
    const earlier = addendIn(left);
    isRegrouped = true;
    return earlier && !signs.has("-") ? binary(earlier, next!.name, right) : undefined;
  };
  const addend = valueOf(core, (leaf) => addendIn(onlyUpdate(leaf, total)));
  if (!addend || readsState(addend) || signs.size > 1) return undefined;
  return { total, seed: total.seed, addend, subtracts: signs.has("-"), isPrepended, isRegrouped };
}

/** The total, given what was added in all. */
export const withSeed = ({ seed, subtracts }: Adding, added: Term): Term =>
  numberOf(seed) === 0 && !subtracts ? added : binary(seed, subtracts ? "-" : "+", added);
