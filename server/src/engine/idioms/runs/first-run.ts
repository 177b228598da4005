/** Whether a loop that counts runs gets its first one going as it does the others. */
import type { Path, Tree } from "../../loops/paths.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import { firstListOf } from "../../loops/sources/source.ts";
import type { State } from "../../loops/state.ts";
import { simplify, truthOf } from "../../terms/logic.ts";
import { asEquality, isNullish } from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import {
  INDEX,
  member,
  ONE,
  replaceTerm,
  same,
  someTerm,
  substitute,
  UNDEFINED,
  ZERO,
  type Term,
} from "../../terms/term.ts";
import { PREVIOUS, type Neighbours } from "../endings.ts";

/** The state of a loop that counts runs. */
export interface Counting {
  result: State;
  count: State;
  /** Other state, with the value that it has of the previous element or of the run's first. */
  held: { state: State; value: Term; isPrevious: boolean }[];
}

type Doubts = Pick<Neighbours, "unlikelyKey" | "selfEqualKey">;

/** The seeds already describe a run that holds the first element. */
export function isPrimed({ source, stages }: Pipeline, { count, held }: Counting): boolean {
  const first = member(firstListOf(source), 0);
  return (
    stages.length === 0 &&
    same(count.seed, ONE) &&
    held.every(({ state, value }) =>
      same(state.seed, replaceTerm(value, source.inputs[0]!.term, first)),
    )
  );
}

/** What has to be so for the first step to count one element and add nothing. Undefined if it never does. */
export function doubtsOfFirstStep(
  { source, stages }: Pipeline,
  step: Tree,
  { result, count, held }: Counting,
): Doubts | undefined {
  const element = source.inputs[0]!.term;
  const isFromZero = stages.length === 0;
  const known = new Map<string, Term>([
    [count.term.id, count.seed!],
    [PREVIOUS.id, UNDEFINED],
  ]);
  if (isFromZero) known.set(INDEX.id, ZERO);
  for (const { state } of held) {
    const first = member(firstListOf(source), 0);
    const seed = isFromZero ? replaceTerm(state.seed!, first, element) : state.seed!;
    known.set(state.term.id, seed);
  }
  const atFirst = (whole: Term): Term =>
    simplify(
      substitute(whole, ({ id }) => known.get(id)),
      {},
    );
  /** `equal`: the sides of a test that came out equal on the way here. */
  const opens = ({ updates }: Path, equal: Term[]): boolean =>
    !updates.has(result) &&
    Polynomial.of(atFirst(updates.get(count) ?? count.term)).equals(1) &&
    held.every(({ state, value }) => {
      const next = atFirst(updates.get(state) ?? state.term);
      // -0 equals a seed of 0, and is not the same.
      const isEqual = [next, value].every((one) => equal.some((side) => same(side, one)));
      return same(next, value) || (isEqual && next.op === "literal" && next.value !== 0);
    });
  const doubtsOf = (tree: Tree, equal: Term[]): Doubts | undefined => {
    if (tree.kind === "path") return opens(tree, equal) ? {} : undefined;
    const test = atFirst(tree.test);
    if (readsFromNothing(test)) return undefined;
    const answer = truthOf(test);
    if (answer !== undefined) return doubtsOf(answer ? tree.yes : tree.no, equal);
    const equality = asEquality(test);
    const [onEqual, onOther] = equality?.equal ? [tree.yes, tree.no] : [tree.no, tree.yes];
    const ifEqual = doubtsOf(onEqual, equality?.strict ? equality.sides : equal);
    const ifOther = doubtsOf(onOther, equal);
    if (ifEqual && ifOther) {
      const areSure = Object.keys({ ...ifEqual, ...ifOther }).length === 0;
      return areSure ? {} : undefined;
    }
    if (!equality?.strict) return undefined;
    if (ifEqual && same(...equality.sides)) return { ...ifEqual, selfEqualKey: equality.sides[0] };
    const seed = equality.sides.find(({ op }) => op === "literal");
    return ifOther && seed && !ifOther.unlikelyKey ? { ...ifOther, unlikelyKey: seed } : undefined;
  };
  return doubtsOf(step, []);
}

export const readsFromNothing = (whole: Term): boolean =>
  someTerm(whole, ({ op, args }) => op === "member" && isNullish(args[0]));
