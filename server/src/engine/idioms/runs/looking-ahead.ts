/** Recognises a loop that ends a run when the next element does not belong with this one. */
import { typeOf } from "../../evidence/infer.ts";
import {
  conditionOf,
  onlyUpdate,
  pathsOf,
  restrict,
  withSimpleTests,
  type Path,
  type Tree,
} from "../../loops/paths.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import { isWholeList, firstListOf } from "../../loops/sources/source.ts";
import type { State } from "../../loops/state.ts";
import { simplify, truthOf } from "../../terms/logic.ts";
import {
  asEquality,
  asMethod,
  asPresenceTest,
  compare,
  isEmptyArray,
  numberOf,
  operands,
} from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import {
  array,
  binary,
  INDEX,
  member,
  mentions,
  ONE,
  readsState,
  replaceTerm,
  same,
  someTerm,
  spread,
  substitute,
  UNDEFINED,
  type Term,
} from "../../terms/term.ts";
import { isAlwaysTruthy, isPresent } from "../../terms/type.ts";
import { EACH_RUN, PREVIOUS } from "../endings.ts";
import { addedRecord } from "./run-records.ts";

export interface RunsAhead {
  result: State;
  /** Whether the element belongs with PREVIOUS. */
  belongs: Term;
  /** What a run adds to the result, in terms of EACH_RUN and of the element, which is its last. */
  record: Term;
  /** The result is text, to which each run adds its part. */
  isText: boolean;
  /** The last run only ends because its key is not undefined. */
  endsAtUndefined: boolean;
}

export function runsAhead(pipeline: Pipeline): RunsAhead | undefined {
  const { states, stages, source } = pipeline;
  const result = states.find(({ isLive }) => isLive);
  const tally = states.find(({ isLive }) => !isLive);
  if (!result || !tally || states.length > 2 || stages.length > 0 || !isWholeList(source))
    return undefined;
  const list = firstListOf(source);
  const element = source.inputs[0]!.term;
  const tree = withSimpleTests(pipeline.core);
  const extendsRun = (leaf: Path): boolean => same(onlyUpdate(leaf, tally), grown(tally, element));
  const [close, ...others] = pathsOf(tree).filter((leaf) => !extendsRun(leaf));
  const record = close && recordOf(pipeline, close, result, tally);
  if (!record || others.some(({ id }) => id !== close.id)) return undefined;

  const isText = !isEmptyArray(result.seed);

  const isNext = (part: Term): boolean => {
    const at = asMethod(part, "at");
    const [owner, position] = at
      ? [at.receiver, ...at.args]
      : part.op === "member"
        ? part.args
        : [];
    return same(owner, list) && !!position && Polynomial.of(position).minus(1).equals(INDEX);
  };
  const isThere = (test: Term): boolean | undefined => {
    const { subject, missing, whenPresent } = asPresenceTest(test);
    const isSure = missing === "falsy" ? isAlwaysTruthy : isPresent;
    return isNext(subject) && isSure(typeOf(pipeline.file, element)) ? whenPresent : undefined;
  };
  const inner = restrict(tree, (test) => endTest(test, list)?.before ?? isThere(test));
  const belongs = substitute(conditionOf(inner, extendsRun, pipeline.negate), (part) =>
    isNext(part) ? element : same(part, element) ? PREVIOUS : undefined,
  );
  const { tree: last, endsAtUndefined } = lastStep(tree, list, isNext);
  const needsMore = [belongs, record].some((one) => readsState(one) || mentions(one, INDEX));
  return last.id === close.id && !needsMore
    ? { result, belongs, record, isText, endsAtUndefined }
    : undefined;
}

/** The step for the last element, which has undefined after it. */
export function lastStep(
  tree: Tree,
  list: Term,
  isNext: (part: Term) => boolean,
): { tree: Tree; endsAtUndefined: boolean } {
  let endsAtUndefined = false;
  const last = restrict(tree, (test) => {
    const simple = simplify(test, { value: (part) => (isNext(part) ? UNDEFINED : undefined) });
    if (someTerm(simple, ({ op, args }) => op === "member" && same(args[0], UNDEFINED)))
      return undefined;
    const known = endTest(test, list)?.atEnd ?? truthOf(simple);
    const equality = asEquality(simple);
    const asksForUndefined =
      equality?.strict && equality.sides.some((side) => same(side, UNDEFINED));
    if (known !== undefined || !asksForUndefined) return known;
    endsAtUndefined = true;
    return !equality.equal;
  });
  return { tree: last, endsAtUndefined };
}

/** The run so far, or its length, with this element added. */
const grown = ({ term, seed }: State, element: Term): Term =>
  isEmptyArray(seed) ? array(spread(term), element) : binary(term, "+", ONE);

/** What a path adds to the result, if it also sets the tally back to its seed. */
function recordOf(
  { file, source }: Pipeline,
  leaf: Path,
  result: State,
  tally: State,
): Term | undefined {
  const element = source.inputs[0]!.term;
  const { updates, effects, exit } = leaf;
  if (effects.length > 0 || exit !== "next" || !same(updates.get(tally), tally.seed))
    return undefined;
  const added = addedRecord(result, updates.get(result), (part) => typeOf(file, part));
  if (!added) return undefined;
  if (isEmptyArray(tally.seed)) return replaceTerm(added, grown(tally, element), EACH_RUN);
  const seed = numberOf(tally.seed);
  if (seed !== 0 && seed !== 1) return undefined;
  const length = seed === 1 ? tally.term : grown(tally, element);
  return replaceTerm(added, length, member(EACH_RUN, "length"));
}

/** A test such as `i + 1 < list.length`, which has one answer at the last step and another before. */
export function endTest(test: Term, list: Term): { atEnd: boolean; before: boolean } | undefined {
  const sides = operands(test, "<", "<=", ">", ">=", "===", "==", "!==", "!=");
  const toEnd = Polynomial.of(INDEX).minus(member(list, "length"));
  for (const sign of sides ? [1, -1] : []) {
    const offset = Polynomial.of(sides![0]).minus(sides![1]).minus(toEnd.times(sign)).integer;
    if (offset === undefined) continue;
    const answer = (left: number): boolean => compare(offset - sign * left, test.name, 0);
    if (answer(1) !== answer(2) && answer(2) === answer(3))
      return { atEnd: answer(1), before: answer(2) };
  }
  return undefined;
}
