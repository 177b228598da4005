import { attempt, decline } from "../../decline.ts";
import { typeOf } from "../../evidence/infer.ts";
import { findAll, holds, isFunction, type Node } from "../../syntax/ast.ts";
import { purityOf } from "../../syntax/effects.ts";
import { isReadAfter } from "../../syntax/flow.ts";
import { asPresenceTest, compare, isNullish, operands } from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import { readTerm } from "../../terms/read.ts";
import {
  FALSE,
  INDEX,
  literal,
  member,
  same,
  TRUE,
  variable,
  type Term,
} from "../../terms/term.ts";
import { elementOf, isAlwaysTruthy, isPresent, required, type Type } from "../../terms/type.ts";
import { readArithmetic } from "../arithmetic.ts";
import { isIdleStep } from "../execute.ts";
import { stepsOf, type Loop } from "../loop.ts";
import { seedOf } from "../seeds.ts";
import { isListStable } from "../stability.ts";
import { completeWithLateReads } from "./late-reads.ts";
import { neighboursInPart } from "./part-windows.ts";
import { completeSource, input, isDeferred, type Source, type SourceParts } from "./source.ts";
import { asSlicedSpan, readsOf, spanOf, type Span, type Survey } from "./subscripts.ts";

const MAX_WINDOW = 3;

/** Neighbouring elements of one list. */
export function windowsSource(loop: Loop, found: Survey): Source | undefined {
  const walked = spanOf(loop);
  if (!walked) return neighboursInPart(loop, found) ?? slidingSlices(loop, found);
  if (!loop.index && !loop.element) return slidingSlices(loop, found);
  const sliced = loop.over && asSlicedSpan(loop.over);
  const span = sliced ?? walked;
  const { list } = span;
  // Over `list.slice(1)`, the index is one less than the element's position in the list.
  const shift = sliced ? -sliced.skip : 0;
  const own = found.subscripts
    .filter((read) => same(read.list, list))
    .map((read) => ({ ...read, offset: read.offset + shift }));
  const carried = own.every(({ offset }) => offset === 0)
    ? carriedElement(loop, span, readsOf(own, list))
    : undefined;
  const offsets = [
    ...own.map(({ offset }) => offset),
    ...(loop.element ? [0] : []),
    ...(carried ? [-1, 0] : []),
  ];
  const first = Math.min(...offsets);
  const size = Math.max(...offsets) - first + 1;
  if (new Set(offsets).size < 2) return slidingSlices(loop, found);
  if (new Set(offsets).size < size || size > MAX_WINDOW)
    decline("the elements read are not neighbours");
  if (found.storesByIndex || !isListStable(loop.file, list, found.changes))
    decline("the loop fills a table");
  if (loop.form === "reduce" && !loop.seed) decline("the first element is the seed");

  // A loop may take one step more than there are windows, if that step does nothing.
  const extraAtStart = -first - span.skip;
  const extraAtEnd = first + size - 1 - span.trim;
  if (![extraAtStart, extraAtEnd].every((extra) => extra <= 1))
    decline("the windows reach past the list");
  if (loop.counter?.backwards && (extraAtStart > 0 || extraAtEnd > 0))
    decline("the loop runs backwards");
  const edges = sliced ? [] : edgeTests(loop, span, extraAtStart === 1, extraAtEnd === 1);
  const type = (): Type => elementOf(typeOf(loop.file, list));
  const inputs = Array.from({ length: size }, (_, at) => {
    const offset = first + at;
    const reads = readsOf(own, list, offset).filter((read) => read !== carried?.update);
    return input(at, type, reads, offset === 0 ? loop.element : undefined);
  });
  const parts: SourceParts = {
    shape: {
      kind: "windows",
      list,
      size: literal(size),
      whole: false,
      lead: first,
      skip: Math.max(0, -extraAtStart),
      trim: Math.max(0, -extraAtEnd),
    },
    inputs: carried
      ? [{ ...inputs[0]!, target: undefined, name: carried.name, reads: carried.reads }, inputs[1]!]
      : inputs,
    meanings: new Map(edges.map(({ node, inside }) => [node, inside ? TRUE : FALSE])),
    absorbed: carried ? [carried.statement] : [],
  };
  const guarded = completeWithLateReads(loop, parts);
  const guards = [
    ...(extraAtStart === 1 ? presenceTests(loop, guarded, "start") : []),
    ...(extraAtEnd === 1 ? presenceTests(loop, guarded, "end") : []),
  ];
  const source = {
    ...guarded,
    meanings: new Map([
      ...guarded.meanings,
      ...guards.map(({ node, inside }) => [node, inside ? TRUE : FALSE] as const),
    ]),
  };
  if (source.usesIndex && (first !== shift || extraAtStart < 0))
    decline("the index would be renumbered");

  const requireIdle = (side: Side, missing: number): void => {
    const meanings = new Map(guarded.meanings);
    for (const edge of edges)
      if (edge.side === side) meanings.set(edge.node, edge.inside ? FALSE : TRUE);
    const absent = source.inputs[missing]!.term;
    if (!isIdleStep(loop, { ...source, meanings }, absent, carried?.seed, side === "end"))
      decline("the step at the edge does something");
  };
  if (extraAtStart > 0) requireIdle("start", 0);
  if (extraAtEnd > 0) requireIdle("end", size - 1);
  return source;
}

/** `list.slice(i, i + size)` for every `i` at which it is full. */
function slidingSlices(loop: Loop, { slices }: Survey): Source | undefined {
  const { counter, file } = loop;
  const [slice, ...others] = slices;
  if (!counter?.first.equals(0) || others.length > 0 || !slice?.start.equals(INDEX))
    return undefined;
  const [left, right] = operands(slice.end, "+") ?? [];
  const size = same(left, INDEX) ? right : same(right, INDEX) ? left : undefined;
  const isFull =
    size && counter.end.equals(Polynomial.of(member(slice.list, "length")).minus(size).plus(1));
  if (!isFull || !Polynomial.of(counter.step).equals(1)) return undefined;
  return completeSource(loop, {
    shape: { kind: "windows", list: slice.list, size, whole: true, lead: 0, skip: 0, trim: 0 },
    inputs: [input(0, () => required(typeOf(file, slice.list)), [slice.node])],
  });
}

type Side = "start" | "end";

interface EdgeTest {
  node: Node;
  side: Side;
  /** Its answer at every step but the one at the edge. */
  inside: boolean;
}

/** Tests such as `i > 0` and `i === list.length - 1`, which only single out the step at an edge. */
function edgeTests(
  loop: Loop,
  { list, skip, trim }: Span,
  atStart: boolean,
  atEnd: boolean,
): EdgeTest[] {
  const { file } = loop;
  const isTest = (node: Node): boolean => {
    if (node.type === "BinaryExpression") return /^([<>]=?|[=!]==?)$/.test(node.operator);
    const parent =
      node.type === "Identifier" && node.name === loop.index?.name ? file.parent(node) : undefined;
    if (parent?.type === "UnaryExpression") return parent.operator === "!";
    return (
      parent?.type === "IfStatement" ||
      (parent?.type === "LogicalExpression" && parent.operator === "&&")
    );
  };
  return stepsOf(loop)
    .flatMap((step) => findAll(step, isTest))
    .flatMap((node): EdgeTest[] => {
      const test = readArithmetic(loop, node);
      if (!test) return [];
      const [left, right] = test.op === "binary" ? test.args : [test];
      const difference = Polynomial.of(left!).minus(right ?? 0);
      const operator = right ? test.name : "!==";
      for (const sign of [1, -1]) {
        const rest = difference.minus(Polynomial.of(INDEX).times(sign));
        const fromStart = atStart ? rest.integer : undefined;
        const fromEnd = atEnd
          ? rest.plus(Polynomial.of(member(list, "length")).times(sign)).integer
          : undefined;
        if (fromStart === undefined && fromEnd === undefined) continue;
        const answer = (distance: number): boolean =>
          compare(
            fromStart === undefined
              ? sign * (-1 - trim - distance) + fromEnd!
              : sign * (skip + distance) + fromStart,
            operator,
            0,
          );
        if (answer(0) !== answer(1)) {
          const isSteady = answer(1) === answer(2);
          return isSteady
            ? [{ node, side: fromStart === undefined ? "end" : "start", inside: answer(1) }]
            : [];
        }
      }
      return [];
    });
}

/** Tests of whether the element at an edge is there, which its type answers at every other step. */
function presenceTests(loop: Loop, { inputs }: Source, side: Side): EdgeTest[] {
  const { file } = loop;
  const { term, target, reads } = inputs.at(side === "start" ? 0 : -1)!;
  const alias = file.scopes.resolve(target);
  const uses = [
    ...reads,
    ...(alias ? file.scopes.referencesIn(alias, loop.body).map(({ node }) => node) : []),
  ];
  return uses.flatMap((use): EdgeTest[] => {
    const parent = file.parent(use)!;
    const node = /^(Unary|Binary)Expression$/.test(parent.type) ? parent : use;
    const holder = file.parent(node)!;
    const isWholeTest =
      holder.type === "IfStatement" &&
      holder.test === node &&
      !holder.alternate &&
      loop.statements.includes(holder);
    const test = isWholeTest ? attempt(() => asPresenceTest(readTerm(file, node))) : undefined;
    if (test?.subject.node !== use) return [];
    const type = typeOf(file, term);
    // A body that declares something cannot always take the place of its `if`.
    const isRemovable = !test.whenPresent || !holds(holder, "VariableDeclaration");
    const isAnswered = test.missing === "falsy" ? isAlwaysTruthy(type) : isPresent(type);
    return isRemovable && isAnswered ? [{ node, side, inside: test.whenPresent }] : [];
  });
}

interface Carried {
  name: string;
  statement: Node;
  update: Node;
  reads: Node[];
  seed: Term;
}

/** A variable that ends every step as the element, and so begins the next as the previous one. */
function carriedElement(
  loop: Loop,
  { list, skip }: Span,
  elementReads: Node[],
): Carried | undefined {
  const { file } = loop;
  const statement = loop.statements.at(-1);
  const assignment = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  if (
    assignment?.type !== "AssignmentExpression" ||
    assignment.operator !== "=" ||
    loop.statements.length < 2
  )
    return undefined;
  const binding = file.scopes.resolve(assignment.left);
  const element = file.scopes.resolve(loop.element);
  const value = readArithmetic(loop, assignment.right);
  const current = element ? variable(element.name, element) : member(list, INDEX);
  if (!binding || !same(value, current) || (!element && elementReads.length === 0))
    return undefined;

  const uses = file.scopes
    .referencesIn(binding, loop.node)
    .filter(({ node }) => node !== assignment.left);
  const skips = (node: Node): boolean =>
    node.type === "ContinueStatement" || (!!loop.callback && node.type === "ReturnStatement");
  if (uses.length === 0 || uses.some(({ writes, node }) => writes || isDeferred(loop, node)))
    return undefined;
  if (findAll(loop.body, skips, isFunction).length > 0 || isReadAfter(file, binding, loop.node))
    return undefined;
  // The seed `load()[0]` and the walk over `load()` may see two lists.
  const isFetchedTwice = skip > 0 && list.node && purityOf(file, list.node) !== "pure";
  if (loop.counter?.backwards || !loop.statement || isFetchedTwice) return undefined;
  const seed = seedOf(loop, binding);
  const isStart = skip === 0 ? isNullish(seed) : skip === 1 && same(seed, member(list, 0));
  const reads = uses.map(({ node }) => node);
  return isStart
    ? { name: binding.name, statement: statement!, update: assignment.right, reads, seed: seed! }
    : undefined;
}
