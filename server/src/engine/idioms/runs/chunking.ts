/** The ways in which a step by ones builds fixed-size pieces. */
import { appendedTo, onlyUpdate, pathsOf, restrict, type Tree } from "../../loops/paths.ts";
import { onlyState, type Pipeline, type Stage } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import { statementsOf, type Node } from "../../syntax/ast.ts";
import {
  asEquality,
  asMethod,
  asStatic,
  chainOf,
  isEmptyArray,
  lengthOwner,
  numberOf,
  operands,
} from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import {
  array,
  INDEX,
  isInvariant,
  member,
  readsState,
  same,
  spread,
  type Term,
} from "../../terms/term.ts";
import type { Pieces } from "../endings.ts";
import type { Aftermath } from "../plan.ts";
import { keyedOf, listedValue } from "../tables/keyed.ts";
import { finalFlush, isPushOf } from "./final-flush.ts";
import { RUN, runsOf, startsRun } from "./runs.ts";

export interface Chunking extends Pieces {
  stages: readonly Stage[];
  /** The list of pieces, unless there is an action. */
  result?: State;
  aftermath?: Aftermath;
}

export function chunkingOf(pipeline: Pipeline): Chunking | undefined {
  return (
    fromFullBuffer(pipeline) ?? fromRuns(pipeline) ?? fromBuckets(pipeline) ?? fromSlices(pipeline)
  );
}

interface SizeTest {
  size: Term;
  /** The test's answer when the piece is full. */
  whenFull: boolean;
}

/** `piece.length === size`, `>= size` or `< size`. */
function lengthTest(test: Term, isPiece: (list: Term) => boolean): SizeTest | undefined {
  const [left, right] = operands(test, "===", "==", "!==", "!=", ">=", "<") ?? [];
  const owner = lengthOwner(left);
  return owner && isPiece(owner) && isInvariant(right!)
    ? { size: right!, whenFull: /^[=>]/.test(test.name) }
    : undefined;
}

/** `(index + lead) % size === 0`, where the index counts every element. */
function remainderTest(
  pipeline: Pipeline,
  test: Term,
  lead: number,
  ownStages = 0,
): SizeTest | undefined {
  const { stages, source } = pipeline;
  if (stages.length > ownStages || source.shape.kind !== "list" || source.shape.skip > 0)
    return undefined;
  if (test.op === "unary" && test.name === "!") {
    const inner = remainderTest(pipeline, test.args[0]!, lead, ownStages);
    return inner && { ...inner, whenFull: !inner.whenFull };
  }
  const equality = asEquality(test);
  const [count, size] =
    operands(equality && numberOf(equality.sides[1]) === 0 ? equality.sides[0] : test, "%") ?? [];
  return count && size && Polynomial.of(count).minus(lead).equals(INDEX) && isInvariant(size)
    ? { size, whenFull: equality?.equal ?? false }
    : undefined;
}

/** The element is added, and the buffer emptied if it is then full. */
function fromFullBuffer(pipeline: Pipeline): Chunking | undefined {
  const { core, states, stages, source, file, loop } = pipeline;
  if (core.kind !== "fork") return undefined;
  for (const buffer of states.filter(({ seed }) => isEmptyArray(seed))) {
    const [value, ...more] = pathsOf(core).flatMap(
      (leaf) => appendedTo(buffer.term, onlyUpdate(leaf, buffer)) ?? [],
    );
    if (!value || more.length > 0 || value.op === "spread" || readsState(value)) continue;
    const filled = array(spread(buffer.term), value);
    const isLastTest = (test: Term): boolean => {
      const sides =
        source.shape.kind === "list" && source.shape.trim === 0 && stages.length === 0
          ? operands(test, "===", "==")
          : undefined;
      return (
        !!sides &&
        source.shape.kind === "list" &&
        Polynomial.of(sides[0])
          .minus(sides[1])
          .equals(Polynomial.of(INDEX).minus(member(source.shape.list, "length")).plus(1))
      );
    };
    const [sizeTest, inlineLast] = chainOf(core.test, "||");
    const test =
      lengthTest(sizeTest!, (list) => same(list, filled)) ?? remainderTest(pipeline, sizeTest!, 1);
    if (!test) continue;
    const [full, filling] = test.whenFull ? [core.yes, core.no] : [core.no, core.yes];
    const flushesLast = inlineLast
      ? isLastTest(inlineLast) && test.whenFull
      : filling.kind === "fork" && isLastTest(filling.test) && filling.yes.id === full.id;
    const rest = flushesLast && filling.kind === "fork" ? filling.no : filling;
    const isEmptied = pathsOf(full).every(
      ({ updates, exit }) => exit === "next" && isEmptyArray(updates.get(buffer)),
    );
    const flush = flushesLast ? undefined : finalFlush(pipeline, buffer);
    // The last, short piece has to be flushed exactly once, and only if it holds something.
    const flushesRest = flushesLast ? !buffer.isLive : !inlineLast && flush?.isGuarded;
    if (!isEmptied || rest.kind !== "path" || !flushesRest) continue;
    const found = { size: test.size, value, stages };
    const result = states.find((state) => state !== buffer && isEmptyArray(state.seed));
    const added =
      result && full.kind === "path" && full.effects.length === 0 && states.length === 2
        ? appendedTo(result.term, full.updates.get(result))
        : undefined;
    const isCollected =
      added?.length === 1 && (same(added[0], filled) || same(added[0], array(spread(filled))));
    const collectsRest = (): boolean =>
      !flush ||
      (flush.action.length === 1 && isPushOf(pipeline, flush.action[0]!, result!, buffer));
    if (isCollected && collectsRest())
      return {
        ...found,
        result,
        aftermath: flush && { following: [flush.statement], settled: [buffer] },
      };
    const last = loop.statements.at(-1);
    const action =
      last?.type === "IfStatement" && test.whenFull && !last.alternate
        ? statementsOf(last.consequent)
        : [];
    const text = (statements: Node[]): string =>
      statements.map((statement) => file.textOf(statement).replace(/[\s;]/g, "")).join();
    const isReset = text(action.slice(-1)) === `${buffer.name}=[]`;
    const isRepeated =
      flush && isReset && [text(action), text(action.slice(0, -1))].includes(text(flush.action));
    if (isRepeated && action.length > 1)
      return {
        ...found,
        action: {
          buffer,
          statements: flush.action.slice(0, action.length - 1),
        },
        aftermath: { following: [flush.statement] },
      };
  }
  return undefined;
}

/** A new piece starts when the last one is full. */
function fromRuns(pipeline: Pipeline): Chunking | undefined {
  const runs = runsOf(pipeline);
  if (runs?.boundary.kind !== "fork") return undefined;
  // `chunk` makes plain lists, starts the first whatever its element, and gives none for no elements.
  const arePlainRuns =
    !runs.section && runs.remembered.size === 0 && !runs.unlikelyKey && !runs.isOddWhenEmpty;
  if (!arePlainRuns) return undefined;
  const { test } = runs.boundary;
  const found = lengthTest(test, (list) => same(list, RUN)) ?? remainderTest(pipeline, test, 0);
  const given = (answer: boolean): Tree =>
    restrict(runs.boundary, (other) => (other === test ? answer : undefined));
  if (!found || !startsRun(given(found.whenFull)) || given(!found.whenFull).kind !== "path")
    return undefined;
  return {
    size: found.size,
    value: runs.value,
    stages: pipeline.stages,
    result: runs.result,
    aftermath: runs.aftermath,
  };
}

/** Each element goes to `pieces[Math.floor(index / size)]`. */
function fromBuckets(pipeline: Pipeline): Chunking | undefined {
  const { stages, source } = pipeline;
  const keyed =
    stages.length === 0 && source.shape.kind === "list" && source.shape.skip === 0
      ? keyedOf(pipeline)
      : undefined;
  const value = keyed?.container === "array" ? listedValue(keyed) : undefined;
  const [index, size] =
    operands(asStatic(keyed?.key, "Math", "floor", "trunc")?.args[0], "/") ?? [];
  return value && same(index, INDEX) && isInvariant(size!)
    ? { size: size!, value, stages, result: keyed!.state }
    : undefined;
}

/** At every index that the size divides, a slice is taken. */
function fromSlices(pipeline: Pipeline): Chunking | undefined {
  const { core, stages, source } = pipeline;
  const result = onlyState(pipeline);
  const test =
    stages.length === 1 && stages[0]!.kind === "filter"
      ? remainderTest(pipeline, stages[0]!.test, 0, 1)
      : undefined;
  if (!test?.whenFull || core.kind !== "path" || !result || !isEmptyArray(result.seed))
    return undefined;
  const added = appendedTo(result.term, onlyUpdate(core, result));
  const slice = added?.length === 1 ? asMethod(added[0], "slice") : undefined;
  const isPiece =
    slice?.args.length === 2 &&
    source.shape.kind === "list" &&
    source.shape.trim === 0 &&
    same(slice.receiver, source.shape.list) &&
    same(slice.args[0], INDEX) &&
    Polynomial.of(INDEX).plus(test.size).equals(slice.args[1]!);
  return isPiece
    ? { size: test.size, value: source.inputs[0]!.term, stages: [], isSliced: true, result }
    : undefined;
}
