/** Recognises a loop that counts a run, and adds a record of it once an element does not belong to it. */
import { typeOf } from "../../evidence/infer.ts";
import {
  conditionOf,
  isIdle,
  pathsOf,
  prune,
  restrict,
  termsOf,
  valueOf,
  withSimpleTests,
  type Path,
  type Tree,
} from "../../loops/paths.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import { firstListOf, isWholeList, type Source } from "../../loops/sources/source.ts";
import type { State } from "../../loops/state.ts";
import type { Node } from "../../syntax/ast.ts";
import { simplify, truthOf } from "../../terms/logic.ts";
import {
  asEquality,
  asPresenceTest,
  compare,
  isEmptyArray,
  isNullish,
  isPath,
  lastOwner,
  numberOf,
  operands,
} from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import {
  INDEX,
  member,
  mentions,
  ONE,
  readsState,
  same,
  someTerm,
  substitute,
  UNDEFINED,
  ZERO,
  type Term,
} from "../../terms/term.ts";
import { isAlwaysTruthy, type Type } from "../../terms/type.ts";
import { EACH_RUN, PREVIOUS, type Neighbours } from "../endings.ts";
import { rewritten } from "./counters.ts";
import { doubtsOfFirstStep, isPrimed, readsFromNothing, type Counting } from "./first-run.ts";
import { closingsOf, type Closing } from "./last-run.ts";
import { endTest, lastStep } from "./looking-ahead.ts";
import { addedRecord } from "./run-records.ts";
import { FIRST } from "./runs.ts";

export interface RunsBehind extends Omit<Neighbours, "key" | "section"> {
  /** With the first element, which the loop may have left to its seeds. */
  source: Source;
  result: State;
  /** What a run adds to the result, in terms of FIRST, PREVIOUS as its last, and EACH_RUN. */
  record: Term;
  /** The state that describes the run under way. */
  tallies: State[];
  /** Absent where the loop's last step adds the last run. */
  closing?: Closing;
}

type Counted = Omit<RunsBehind, "source">;
type Ends = Pick<RunsBehind, "closing" | "isOddWhenEmpty" | "endsAtUndefined">;

const LENGTH = member(EACH_RUN, "length");

export function runsBehind(pipeline: Pipeline): RunsBehind | undefined {
  const { source, states } = pipeline;
  const { shape } = source;
  if (shape.kind !== "list" || shape.trim > 0 || shape.skip > 1) return undefined;
  const result =
    states.find(({ seed }) => isEmptyArray(seed)) ?? states.find(isBuiltText(pipeline));
  const count = states.find(
    (state) =>
      (same(state.seed, ZERO) || same(state.seed, ONE)) &&
      pathsOf(pipeline.core).some((leaf) => isCountedOn(leaf, state)),
  );
  if (!result || !count || states.some(({ seed }) => !seed)) return undefined;
  // A count that starts at 1 with nothing skipped is one step ahead: the loop's element is already in the run.
  const isAhead = isWholeList(source) && same(count.seed, ONE);
  const step = rewritten(withSimpleTests(pipeline.core), (whole) =>
    inNeighbours(pipeline, whole, isAhead),
  );
  const counting = countingOf(pipeline, step, result, count);
  if (!counting) return undefined;
  const doubts =
    isAhead || shape.skip === 1
      ? isPrimed(pipeline, counting) && {}
      : doubtsOfFirstStep(pipeline, step, counting);
  if (!doubts) return undefined;
  const runs =
    new Reading(pipeline, counting, false).runs(step, isAhead) ??
    new Reading(pipeline, counting, true).runs(step, isAhead);
  const whole = runs && wholeSource(pipeline, runs);
  return whole && { ...runs, ...doubts, source: whole };
}

/** Lookups only agree with a `for…of` in an array: text is looked up by code units, and a Set not at all. */
function wholeSource(
  { file, source, core }: Pipeline,
  { tallies, closing }: Counted,
): Source | undefined {
  const list = firstListOf(source);
  const whole: Source = { ...source, shape: { kind: "list", list, skip: 0, trim: 0 } };
  const terms = [
    ...termsOf(core),
    ...tallies.map(({ seed }) => seed!),
    ...(closing ? termsOf(closing.tree) : []),
  ];
  if (source.access === "index" || !terms.some((one) => mentions(one, list))) return whole;
  const mayBeArray = /^(array|unknown)$/.test(typeOf(file, list).kind);
  return isPath(list) && mayBeArray ? { ...whole, access: "method" } : undefined;
}

const isBuiltText =
  ({ core }: Pipeline) =>
  (state: State): boolean =>
    state.seed?.value === "" &&
    pathsOf(core).some(({ updates }) => mentions(updates.get(state) ?? UNDEFINED, state.term));

const isCountedOn = ({ updates }: Path, count: State): boolean =>
  Polynomial.of(updates.get(count) ?? count.term)
    .minus(count.term)
    .equals(1);

const withCasts = (value: Term, { casts }: Term): Term => (casts ? { ...value, casts } : value);

/** The element is the one that may start a run, and PREVIOUS the one before it. */
function inNeighbours({ source, stages }: Pipeline, whole: Term, isAhead: boolean): Term {
  const element = source.inputs[0]!.term;
  return substitute(whole, (part) => {
    if (isAhead && same(part, element)) return withCasts(PREVIOUS, part);
    const isLookup = part.op === "member" && same(part.args[0], firstListOf(source));
    const offset = isLookup ? Polynomial.of(part.args[1]!).minus(INDEX).integer : undefined;
    if (stages.length > 0 || offset !== (isAhead ? 1 : -1)) return undefined;
    return withCasts(isAhead ? element : PREVIOUS, part);
  });
}

function countingOf(
  { states }: Pipeline,
  step: Tree,
  result: State,
  count: State,
): Counting | undefined {
  const leaves = pathsOf(step);
  if (leaves.some(({ effects, exit }) => effects.length > 0 || exit !== "next")) return undefined;
  const held: Counting["held"] = [];
  for (const state of states.filter((other) => other !== result && other !== count)) {
    const nexts = leaves.flatMap(({ updates }) => updates.get(state) ?? []);
    const [value] = nexts;
    if (!value || nexts.some((next) => !same(next, value))) return undefined;
    if (readsState(value) || mentions(value, INDEX) || mentions(value, PREVIOUS)) return undefined;
    const isPrevious = leaves.some((leaf) => isCountedOn(leaf, count) && leaf.updates.has(state));
    held.push({ state, value, isPrevious });
  }
  return { result, count, held };
}

/** The answer of a test of `subject` against a number, if it has just one for every count from 1 up. */
function answerIfPositive(test: Term, subject: Term): boolean | undefined {
  if (same(test, subject)) return true;
  const sides = operands(test, "<", "<=", ">", ">=", "===", "==", "!==", "!=");
  const at = sides?.findIndex((side) => same(side, subject)) ?? -1;
  const bound = at < 0 ? undefined : numberOf(sides![1 - at]);
  if (bound === undefined) return undefined;
  const answers = [1, Math.max(1, bound), Infinity].map((value) =>
    at === 0 ? compare(value, test.name, bound) : compare(bound, test.name, value),
  );
  return new Set(answers).size === 1 ? answers[0] : undefined;
}

/** The step and the code after the loop, once a run is under way. */
class Reading {
  private reservedKey?: Term;
  private readonly list: Term;
  private readonly element: Term;

  constructor(
    private readonly pipeline: Pipeline,
    private readonly counting: Counting,
    /** A test for a held value's seed is taken to ask whether there is a run yet. */
    private readonly trustsSeeds: boolean,
  ) {
    this.list = firstListOf(pipeline.source);
    this.element = pipeline.source.inputs[0]!.term;
  }

  runs(step: Tree, isAhead: boolean): Counted | undefined {
    const { result, count, held } = this.counting;
    const later = restrict(step, (test) =>
      isAhead
        ? (endTest(test, this.list)?.before ?? answerIfPositive(test, count.term))
        : (answerIfPositive(test, INDEX) ?? this.underWay(test)),
    );
    const extendsRun = (leaf: Path): boolean =>
      isCountedOn(leaf, count) &&
      !leaf.updates.has(result) &&
      held.every(({ state, isPrevious }) => leaf.updates.has(state) === isPrevious);
    const restarts = ({ updates }: Path): boolean =>
      Polynomial.of(updates.get(count) ?? count.term).equals(1) &&
      held.every(({ state }) => updates.has(state));
    const close = prune(later, extendsRun);
    const record = close && pathsOf(close).every(restarts) && this.recordOf(close);
    if (!record) return undefined;
    const belongs = this.inRun(conditionOf(later, extendsRun, this.pipeline.negate));
    const needsMore =
      [belongs, record].some((one) => readsState(one) || mentions(one, INDEX)) ||
      mentions(belongs, EACH_RUN) ||
      mentions(record, this.element) ||
      someTerm(record, isOpaque);
    if (needsMore) return undefined;
    const tallies = [count, ...held.map(({ state }) => state)];
    const ends = isAhead
      ? this.endInLastStep(step, record, tallies)
      : this.endAfterLoop(record, tallies);
    if (!ends) return undefined;
    // `list[0].key` as a seed threw for an empty list.
    const seedsThrow = held.some(({ state }) =>
      state.seed!.args.some((part) => mentions(part, member(this.list, 0))),
    );
    const isOddWhenEmpty = ends.isOddWhenEmpty || seedsThrow;
    const { reservedKey } = this;
    return { ...ends, result, belongs, record, tallies, isOddWhenEmpty, reservedKey };
  }

  private endInLastStep(step: Tree, record: Term, tallies: State[]): Ends | undefined {
    const { count, held } = this.counting;
    const isElement = (part: Term): boolean => same(part, this.element);
    const pastEnd = (value: Term): Term =>
      simplify(value, { value: (part) => (isElement(part) ? UNDEFINED : undefined) });
    if (tallies.some(({ isLive }) => isLive)) return undefined;
    if (held.some(({ value }) => pastEnd(value).op !== "literal")) return undefined;
    const counted = restrict(step, (test) => answerIfPositive(test, count.term));
    const { tree, endsAtUndefined } = lastStep(counted, this.list, isElement);
    const closes = same(this.recordOf(tree), record);
    return closes ? { endsAtUndefined, isOddWhenEmpty: false } : undefined;
  }

  private endAfterLoop(record: Term, tallies: State[]): Ends | undefined {
    const { pipeline, list } = this;
    const length = member(list, "length");
    const isUnfiltered = pipeline.stages.length === 0;
    for (const closing of closingsOf(pipeline, this.counting.result, tallies)) {
      const tree = rewritten(closing.tree, (whole) =>
        substitute(whole, (part) =>
          isUnfiltered && same(lastOwner(part), list) ? withCasts(PREVIOUS, part) : undefined,
        ),
      );
      const last = restrict(
        tree,
        (test) =>
          (isUnfiltered ? answerIfPositive(test, length) : undefined) ?? this.underWay(test),
      );
      const own = this.recordOf(last);
      const isInRecord = (call: Node): boolean => someTerm(own!, ({ node }) => node === call);
      if (!same(own, record) || !closing.calls.every(isInRecord)) continue;
      const seeds = new Map(tallies.map(({ term, seed }) => [term.id, seed]));
      const ifEmpty = restrict(tree, (test) => {
        const value = (part: Term): Term | undefined =>
          same(part, length) && isUnfiltered ? ZERO : seeds.get(part.id);
        const simple = simplify(test, { value });
        return readsFromNothing(simple) ? undefined : truthOf(simple);
      });
      const doesNothingElse = pathsOf(ifEmpty).every(
        (leaf) => isIdle(leaf) || pathsOf(last).some(({ id }) => id === leaf.id),
      );
      if (doesNothingElse) return { closing, isOddWhenEmpty: !isIdle(ifEmpty) };
    }
    return undefined;
  }

  /** Answers the tests that only ask whether a run is under way. */
  private underWay(test: Term): boolean | undefined {
    const { count, held } = this.counting;
    const counted = answerIfPositive(test, count.term);
    if (counted !== undefined) return counted;
    const { file } = this.pipeline;
    const { subject, missing, whenPresent } = asPresenceTest(test);
    const equality = asEquality(test);
    for (const { state, value } of held) {
      const isCharacter = same(value, this.element) && typeOf(file, this.list).kind === "string";
      const isAgainstNoText =
        equality?.strict &&
        equality.sides.some((side) => same(side, state.term)) &&
        equality.sides.some((side) => side.value === "");
      if (isCharacter && isAgainstNoText) return !equality.equal;
      if (!same(subject, state.term)) continue;
      if (isCharacter || isAlwaysTruthy(typeOf(file, value))) return whenPresent;
      const isFree = !this.reservedKey || same(this.reservedKey, value);
      if (this.trustsSeeds && missing !== "falsy" && isNullish(state.seed) && isFree) {
        this.reservedKey = value;
        return whenPresent;
      }
    }
    return undefined;
  }

  private recordOf(close: Tree): Term | undefined {
    const { result } = this.counting;
    const record = valueOf(close, ({ updates, effects }) =>
      effects.length === 0
        ? addedRecord(result, updates.get(result), (part) => this.typeOf(part))
        : undefined,
    );
    return record && this.inRun(record);
  }

  private typeOf(whole: Term): Type {
    const { file } = this.pipeline;
    const typed = substitute(this.inRun(whole), (part) =>
      same(part, LENGTH)
        ? INDEX
        : same(part, FIRST) || same(part, PREVIOUS)
          ? this.element
          : undefined,
    );
    return typeOf(file, typed);
  }

  /** Writes the loop's state in terms of the run under way. */
  private inRun(whole: Term): Term {
    const { count, held } = this.counting;
    return substitute(whole, (part) => {
      if (same(part, count.term)) return LENGTH;
      const one = held.find(({ state }) => same(state.term, part));
      if (!one) return undefined;
      const neighbour = one.isPrevious ? PREVIOUS : FIRST;
      const value = substitute(one.value, (inner) =>
        same(inner, this.element) ? withCasts(neighbour, inner) : undefined,
      );
      return withCasts(value, part);
    });
  }
}

/** It may read the loop's variables later, or in a way that its parts do not show. */
const isOpaque = ({ op, node }: Term): boolean =>
  op === "lambda" || op === "computed" || (op === "syntax" && node?.type !== "TemplateLiteral");
