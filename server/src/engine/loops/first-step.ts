import type { World } from "../terms/logic.ts";
import { numberOf, operands } from "../terms/match.ts";
import { literal, same, someTerm, type Term } from "../terms/term.ts";
import type { LoopState } from "./state.ts";

const isConstant = (seed: Term): boolean =>
  !someTerm(seed, ({ op }) => !/^(literal|array|object)$/.test(op));

/** At the first step, the state still holds its seeds. */
export function atFirstStep({ variables }: LoopState): World {
  const states = variables.flatMap((variable) => variable.states);
  return {
    value(part) {
      const [left, right] = operands(part, "+")?.map(numberOf) ?? [];
      if (left !== undefined && right !== undefined) return literal(left + right);
      const seed = states.find(({ term }) => same(term, part))?.seed;
      return seed && isConstant(seed) ? seed : undefined;
    },
  };
}
