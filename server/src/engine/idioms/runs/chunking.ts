/** The ways in which a step by ones builds fixed-size pieces. */
import { attempt } from "../../decline.ts";
import { appendedTo, onlyUpdate, pathsOf, restrict, type Tree } from "../../loops/paths.ts";
import { onlyState, type Pipeline, type Stage } from "../../loops/pipeline.ts";
import type { Source } from "../../loops/sources/source.ts";
import type { State } from "../../loops/state.ts";
import { contains, statementsOf, type Node } from "../../syntax/ast.ts";
import {
  asEquality,
  asMethod,
  asStatic,
  chainOf,
  isEmptyArray,
  numberOf,
  operands,
} from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import { readTerm } from "../../terms/read.ts";
import {
  array,
  binary,
  INDEX,
  isInvariant,
  member,
  ONE,
  readsState,
  same,
  spread,
  type Term,
} from "../../terms/term.ts";
import type { Pieces } from "../endings.ts";
import type { Aftermath } from "../plan.ts";
import { keyedOf, listedValue } from "../tables/keyed.ts";
import { withoutCounter, type Uncounted } from "./counters.ts";
import { asZeroTest } from "./cycling-counters.ts";
import { finalFlush, isPushOf } from "./final-flush.ts";
import { RUN, runsOf, startsRun } from "./runs.ts";
import { asText, joinsElements } from "./text-pieces.ts";

export interface Chunking extends Pieces {
  /** Where it is not the loop's own. */
  source?: Source;
  stages: readonly Stage[];
  /** The list of pieces, unless there is an action. */
  result?: State;
  aftermath?: Aftermath;
  spent?: Node[];
}

export function chunkingOf(written: Pipeline): Chunking | undefined {
  const pipeline = withoutCounter(written);
  return (
    fromFullBuffer(pipeline) ?? fromRuns(pipeline) ?? fromBuckets(pipeline) ?? fromSlices(pipeline)
  );
}

interface SizeTest {
  size: Term;
  /** The test's answer when the piece is full. */
  whenFull: boolean;
}

/** `length === size`, `>= size` or `< size`, for any of the ways to write the piece's length. */
function lengthTest(test: Term, ...lengths: Term[]): SizeTest | undefined {
  const [left, right] = operands(test, "===", "==", "!==", "!=", ">=", "<") ?? [];
  return lengths.some((length) => same(left, length)) && isInvariant(right!)
    ? { size: right!, whenFull: /^[=>]/.test(test.name) }
    : undefined;
}

/** `length % size === 0`, for a buffer that holds something and is emptied when this is so. */
function wrappedLengthTest(test: Term, lengths: Term[]): SizeTest | undefined {
  const zero = asZeroTest(test);
  const [count, size] = operands(zero?.value, "%") ?? [];
  return lengths.some((length) => same(count, length)) && isInvariant(size!)
    ? { size: size!, whenFull: zero!.whenZero }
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
function fromFullBuffer(pipeline: Uncounted): Chunking | undefined {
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
    const lengths = [member(filled, "length"), binary(member(buffer.term, "length"), "+", ONE)];
    const test =
      lengthTest(sizeTest!, ...lengths) ??
      wrappedLengthTest(sizeTest!, lengths) ??
      remainderTest(pipeline, sizeTest!, 1);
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
    const isLeftUnread = !buffer.isLive && !pipeline.gauge?.counter.isLive;
    const flushesRest = flushesLast ? isLeftUnread : !inlineLast && flush?.isGuarded;
    if (pipeline.gauge && pipeline.gauge.buffer !== buffer) continue;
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
        aftermath: flush && { following: [flush.statement], settled: flush.settled },
      };
    const last = loop.statements.at(-1);
    const action =
      last?.type === "IfStatement" && test.whenFull && !last.alternate
        ? statementsOf(last.consequent).filter((one) => !isCounterReset(pipeline, one))
        : [];
    const text = (statements: Node[]): string =>
      statements.map((statement) => file.textOf(statement).replace(/[\s;]/g, "")).join();
    const isReset = text(action.slice(-1)) === `${buffer.name}=[]`;
    const isRepeated =
      flush && isReset && [text(action), text(action.slice(0, -1))].includes(text(flush.action));
    const spent = isRepeated && action.length > 1 && spentCounter(pipeline, flush.statement);
    if (spent)
      return {
        spent,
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

function isCounterReset({ file, gauge }: Uncounted, statement: Node): boolean {
  const step = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  if (!gauge || step?.type !== "AssignmentExpression" || step.operator !== "=") return false;
  const { variable, seed } = gauge.counter;
  return (
    !!variable.binding &&
    file.scopes.resolve(step.left) === variable.binding &&
    same(
      attempt(() => readTerm(file, step.right)),
      seed,
    )
  );
}

/** The declaration of the buffer's counter, if it has one. Undefined if that is still needed. */
function spentCounter({ file, loop, gauge }: Uncounted, flush: Node): Node[] | undefined {
  if (!gauge) return [];
  const { binding, initialiser } = gauge.counter.variable;
  if (!binding || initialiser?.node.type !== "VariableDeclarator" || flush.type !== "IfStatement")
    return undefined;
  const isSpent = file.scopes
    .references(binding)
    .every((use) => [initialiser.node, loop.node, flush.test].some((part) => contains(part, use)));
  return isSpent ? [initialiser.node] : undefined;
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
  const found = lengthTest(test, member(RUN, "length")) ?? remainderTest(pipeline, test, 0);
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
  if (keyed?.container !== "array") return undefined;
  const [index, size] = operands(asStatic(keyed.key, "Math", "floor", "trunc")?.args[0], "/") ?? [];
  if (!same(index, INDEX) || !isInvariant(size!)) return undefined;
  const found = { size: size!, stages, result: keyed.state };
  const value = listedValue(keyed);
  if (value) return { ...found, value };
  const element = source.inputs[0]!.term;
  if (!joinsElements(keyed, element)) return undefined;
  const text = asText(pipeline);
  return { ...found, source: text, value: element, isText: true, isSliced: !!text };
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
