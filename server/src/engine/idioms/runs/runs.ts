/** Recognises a loop that cuts a list into runs: each element either starts a run or extends the current one. */
import {
  appendedTo,
  fork,
  path,
  pathsOf,
  restrict,
  withSimpleTests,
  type Tree,
} from "../../loops/paths.ts";
import { oncePerPipeline, type Pipeline } from "../../loops/pipeline.ts";
import { isWholeList } from "../../loops/sources/source.ts";
import type { State } from "../../loops/state.ts";
import { simplify, truthOf, type World } from "../../terms/logic.ts";
import {
  asEquality,
  isEmptyArray,
  isNullish,
  lastOwner,
  lengthOwner,
  numberOf,
  operands,
} from "../../terms/match.ts";
import {
  array,
  FALSE,
  INDEX,
  member,
  ONE,
  readsState,
  same,
  substitute,
  term,
  TRUE,
  UNDEFINED,
  ZERO,
  type Term,
} from "../../terms/term.ts";
import type { Neighbours } from "../endings.ts";
import type { Aftermath } from "../plan.ts";
import { isOneEmptyRun, type Uncounted } from "./counters.ts";
import { finalFlush, isPushOf } from "./final-flush.ts";
import { bufferMove, peekMove, type Section } from "./run-moves.ts";

/** Stands for the current run, however the loop reaches it. */
export const RUN = term("state", "run");

/** Stands for the first element of the current run. */
export const FIRST = term("input", "first");

export interface Runs extends Pick<Neighbours, "unlikelyKey" | "isOddWhenEmpty"> {
  result: State;
  /** What is added to a run. */
  value: Term;
  /** Once a run is under way: a tree whose paths return true where a new run starts. */
  boundary: Tree;
  section?: Section;
  /** Other state, with the value that it has of the previous element or of the run's first. */
  remembered: Map<State, { value: Term; isPrevious: boolean }>;
  aftermath?: Aftermath;
  skipsFirst: boolean;
}

const STARTS = path({ exit: "return", value: TRUE });
const EXTENDS = path({ exit: "return", value: FALSE });
export const startsRun = (leaf: Tree): boolean => leaf.id === STARTS.id;

export const runsOf = oncePerPipeline(findRuns);

function findRuns(pipeline: Uncounted): Runs | undefined {
  const tree = withSimpleTests(pipeline.core);
  const lists = pipeline.states.filter(({ seed }) => isEmptyArray(seed) || isOneRun(seed));
  for (const result of lists.filter(({ isLive }) => isLive)) {
    const buffers = pipeline.states.filter(
      (state) =>
        state !== result &&
        pathsOf(tree).some(({ updates }) => appendedTo(state.term, updates.get(state))),
    );
    const runs = buffers.length <= 1 ? runsInto(pipeline, tree, result, buffers[0]) : undefined;
    if (runs) return runs;
  }
  return undefined;
}

/** `[[first]]` */
const isOneRun = (seed: Term | undefined): boolean =>
  seed?.op === "array" && seed.args.length === 1 && seed.args[0]!.op === "array";

function runsInto(
  pipeline: Uncounted,
  tree: Tree,
  result: State,
  buffer: State | undefined,
): Runs | undefined {
  const { shape, inputs } = pipeline.source;
  const flush = buffer && finalFlush(pipeline, buffer);
  const isFlushed =
    !!flush && flush.action.length === 1 && isPushOf(pipeline, flush.action[0]!, result, buffer);
  const { gauge } = pipeline;
  if (gauge && gauge.buffer !== buffer) return undefined;
  if ((buffer?.isLive || gauge?.counter.isLive) && !isFlushed) return undefined;
  const pointer = buffer ? undefined : pointerTo(pipeline, tree, result);
  const isCurrent = (part: Term): boolean =>
    buffer || pointer ? same(part, (buffer ?? pointer)!.term) : same(lastOwner(part), result.term);
  const moves = new Map(
    pathsOf(tree).map((leaf) => [
      leaf.id,
      buffer ? bufferMove(leaf, result, buffer, isFlushed) : peekMove(leaf, result, isCurrent),
    ]),
  );
  const [sample] = moves.values();
  if (
    !sample ||
    readsState(sample.value) ||
    [...moves.values()].some((move) => !same(move?.value, sample.value))
  )
    return undefined;
  const sections = [...moves.values()].flatMap((move) => move!.section ?? []);
  const section = sections.find(({ record }) => !same(record, UNDEFINED));
  if (
    sections.length > 0 &&
    (sections.length < moves.size ||
      sections.some((one) => one.field !== section?.field || one.counts !== section.counts))
  )
    return undefined;

  const later = restrict(tree, (test) =>
    underWay(test, result, buffer, isCurrent, isFlushed, pipeline.states),
  );
  const remembered: Runs["remembered"] = new Map();
  for (const state of pipeline.states.filter(
    (other) => ![result, buffer, pointer].includes(other),
  )) {
    const updates = pathsOf(tree).map((leaf) => ({
      next: leaf.updates.get(state),
      move: moves.get(leaf.id)!,
    }));
    const value = updates.find(({ next }) => next)?.next;
    const isKept = updates.every(
      ({ next, move }) => same(next, value) || (!next && move.kind === "extend"),
    );
    if (!value || state.isLive || readsState(value) || !isKept) return undefined;
    remembered.set(state, { value, isPrevious: updates.every(({ next }) => next) });
  }
  const relabel = (at: Tree): Tree | undefined => {
    if (at.kind === "path")
      return { start: STARTS, extend: EXTENDS, open: undefined }[moves.get(at.id)!.kind];
    const [yes, no] = [relabel(at.yes), relabel(at.no)];
    const test = substitute(simplify(at.test, { isTruthy: isCurrent }), (part) =>
      isCurrent(part) ? RUN : undefined,
    );
    return yes && no && fork(test, yes, no);
  };
  const boundary = relabel(later);
  if (boundary?.kind !== "fork") return undefined;

  const runs: Runs = {
    result,
    value: sample.value,
    boundary,
    section,
    remembered,
    aftermath: isFlushed ? { following: [flush.statement], settled: flush.settled } : undefined,
    isOddWhenEmpty: isFlushed && !flush.isGuarded,
    skipsFirst: shape.kind === "list" && shape.skip === 1,
  };
  if (runs.skipsFirst && shape.kind === "list") {
    const atFirst = (value: Term): Term =>
      substitute(value, (part) =>
        same(part, inputs[0]!.term) ? member(shape.list, 0) : undefined,
      );
    const firstRun = array(atFirst(sample.value));
    const holdsFirst = isFlushed
      ? same(buffer.seed, firstRun) && isEmptyArray(result.seed)
      : !buffer && !pointer && !section && same(result.seed, array(firstRun));
    const isPrimed =
      holdsFirst && [...remembered].every(([{ seed }, { value }]) => same(seed, atFirst(value)));
    return isPrimed && pipeline.stages.length === 0 ? { ...runs, isOddWhenEmpty: true } : undefined;
  }
  // Anything that the buffer starts with would join the first run.
  const startsEmpty =
    !buffer || isEmptyArray(buffer.seed) || (!isFlushed && isNullish(buffer.seed));
  if (isOneEmptyRun(result.seed) && !buffer && !pointer && !section) {
    const isFromZero = pipeline.stages.length === 0 && isWholeList(pipeline.source);
    const world: World = { value: (part) => (isFromZero && same(part, INDEX) ? ZERO : undefined) };
    const firstStep = restrict(tree, (test) => truthOf(simplify(test, world)));
    const fillsIt = pathsOf(firstStep).every(({ id }) => moves.get(id)!.kind === "extend");
    return fillsIt ? { ...runs, isOddWhenEmpty: true } : undefined;
  }
  if (!startsEmpty || !isEmptyArray(result.seed)) return undefined;

  // The first element has to end up alone in a new run.
  const seeds = new Map(pipeline.states.map((state) => [state.term.id, state.seed ?? state.term]));
  const isMissingAtFirst = (part: Term): boolean =>
    buffer && isEmptyArray(buffer.seed)
      ? same(lastOwner(part), buffer.term) || same(part, member(buffer.term, 0))
      : isCurrent(part);
  const first: World = {
    value: (part) =>
      (!buffer && !pointer && isCurrent(part)) || isCutShort(part, isMissingAtFirst)
        ? UNDEFINED
        : isEmptyArray(seeds.get(lengthOwner(part)?.id ?? ""))
          ? ZERO
          : same(operands(part, "%")?.[0], INDEX) && pipeline.stages.length === 0
            ? ZERO
            : same(part, INDEX) && pipeline.stages.length === 0
              ? ZERO
              : seeds.get(part.id)?.op === "literal"
                ? seeds.get(part.id)
                : undefined,
  };
  const isRight = (at: Tree): boolean =>
    pathsOf(at).every((leaf) => {
      const { kind } = moves.get(leaf.id)!;
      return isFlushed ? kind !== "start" : kind === "start";
    });
  const known = (test: Term): boolean | undefined => truthOf(simplify(test, first));
  if (isRight(restrict(tree, known))) return runs;
  const hopeful = restrict(tree, (test) => {
    const answer = known(test);
    const simple = simplify(test, first);
    const equality = answer === undefined ? asEquality(simple) : undefined;
    const seed = equality?.sides.find(({ op }) => op === "literal");
    const isAgainstSize = !!seed && same(seed, ZERO) && test.args.some((side) => lengthOwner(side));
    if (seed && !isAgainstSize) runs.unlikelyKey = seed;
    // An empty buffer is never full, as the size is positive.
    const asksIfFull = !equality && same(simple.args[0], ZERO) && /^(>=|<)$/.test(test.name);
    if (answer === undefined && asksIfFull) return test.name === "<";
    return seed ? !equality!.equal : answer;
  });
  return isRight(hopeful) ? runs : undefined;
}

/** An optional chain that stops at something missing, and so gives undefined. */
function isCutShort(
  { op, name, args: [owner] }: Term,
  isMissing: (part: Term) => boolean,
): boolean {
  if (op !== "member" && op !== "call") return false;
  return (name === "?." && isMissing(owner!)) || (!owner!.via && isCutShort(owner!, isMissing));
}

/** State that starts as nothing, and is set to each run as that is added. */
function pointerTo({ states }: Pipeline, tree: Tree, result: State): State | undefined {
  const isSetWithRun = (state: State): boolean =>
    pathsOf(tree).every(
      ({ updates }) => updates.get(state) === appendedTo(result.term, updates.get(result))?.[0],
    );
  return states.find(
    (state) => state !== result && !state.isLive && isNullish(state.seed) && isSetWithRun(state),
  );
}

/** Answers the tests that only ask whether a run is under way. */
function underWay(
  test: Term,
  result: State,
  buffer: State | undefined,
  isCurrent: (part: Term) => boolean,
  isFlushed: boolean,
  states: State[],
): boolean | undefined {
  const isCounted = (part: Term): boolean =>
    same(part, INDEX) ||
    (!isFlushed && same(lengthOwner(part), result.term)) ||
    (!!buffer && same(lengthOwner(part), buffer.term));
  if (test.op === "binary" && !test.args.some((side) => isNullish(side) || numberOf(side) === 0))
    return undefined;
  if (test.op === "binary" && test.args.some((side) => side.op === "binary")) return undefined;
  const isUnsetMark = (part: Term): boolean =>
    states.some((state) => same(state.term, part) && isNullish(state.seed)) &&
    test.args.some(isNullish);
  const world: World = {
    value: (part) => (isCurrent(part) ? part : isCounted(part) ? ONE : undefined),
    isTruthy: isCurrent,
    isPresent: isUnsetMark,
  };
  return truthOf(simplify(test, world), world);
}
