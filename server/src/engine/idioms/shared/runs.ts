/** Recognises a loop that cuts a list into runs: each element either starts a run or extends the current one. */
import { attempt } from "../../decline.ts";
import { appendedTo, fork, path, pathsOf, restrict, withSimpleTests } from "../../loops/paths.ts";
import type { Path, Tree } from "../../loops/paths.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import type { Aftermath } from "../../rewrite/deliver.ts";
import { contains, statementsOf } from "../../syntax/ast.ts";
import type { Node } from "../../syntax/ast.ts";
import { simplify, truthOf } from "../../terms/logic.ts";
import type { World } from "../../terms/logic.ts";
import {
  asEquality,
  asMethod,
  isEmptyArray,
  isNullish,
  lastOwner,
  lengthOwner,
  numberOf,
  operands,
  propertyName,
} from "../../terms/match.ts";
import { readTerm } from "../../terms/read.ts";
import {
  array,
  binary,
  FALSE,
  fieldsOf,
  INDEX,
  literal,
  member,
  mentions,
  ONE,
  readsState,
  same,
  spread,
  substitute,
  term,
  TRUE,
  UNDEFINED,
  variable,
  ZERO,
} from "../../terms/term.ts";
import type { Term } from "../../terms/term.ts";

/** Stands for the current run, however the loop reaches it. */
export const RUN = term("state", "run");

export interface Runs {
  result: State;
  /** What is added to a run. */
  value: Term;
  /** Once a run is under way: a tree whose paths return true where a new run starts. */
  boundary: Tree;
  /** Where a run is a record: that record, as it is made for its first element, and its field for the run. */
  section?: { record: Term; field: string; counts: boolean };
  /** Other state, with the value that it has of the previous element or of the run's first. */
  remembered: Map<State, { value: Term; isPrevious: boolean }>;
  aftermath: Aftermath;
  /** The first run only starts if the key differs from this seed. */
  unlikelyKey?: Term;
  /** The first run holds the first element from the start, or is added even if it is empty. */
  isOddWhenEmpty: boolean;
  skipsFirst: boolean;
}

const STARTS = path({ exit: "return", value: TRUE });
const EXTENDS = path({ exit: "return", value: FALSE });
export const startsRun = (leaf: Tree): boolean => leaf.id === STARTS.id;

interface Move {
  kind: "start" | "extend" | "open";
  value: Term;
  section?: Runs["section"];
}

export function runsOf(pipeline: Pipeline): Runs | undefined {
  const tree = withSimpleTests(pipeline.core);
  const lists = pipeline.states.filter(({ seed }) => isEmptyArray(seed));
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

function runsInto(
  pipeline: Pipeline,
  tree: Tree,
  result: State,
  buffer: State | undefined,
): Runs | undefined {
  const { shape, inputs } = pipeline.source;
  const flush = buffer && finalFlush(pipeline, buffer);
  const isFlushed =
    !!flush && flush.action.length === 1 && isPushOf(pipeline, flush.action[0]!, result, buffer);
  if (buffer?.isLive && !isFlushed) return undefined;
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
  const section = sections.find(({ record }) => record.op === "object");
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
    aftermath: isFlushed ? { following: [flush.statement], settled: [buffer] } : {},
    isOddWhenEmpty: isFlushed && !flush.isGuarded,
    skipsFirst: shape.kind === "list" && shape.skip === 1,
  };
  if (runs.skipsFirst && shape.kind === "list") {
    const atFirst = (value: Term): Term =>
      substitute(value, (part) =>
        same(part, inputs[0]!.term) ? member(shape.list, 0) : undefined,
      );
    const isPrimed =
      isFlushed &&
      same(buffer.seed, array(atFirst(sample.value))) &&
      [...remembered].every(([{ seed }, { value }]) => same(seed, atFirst(value)));
    return isPrimed && pipeline.stages.length === 0 ? { ...runs, isOddWhenEmpty: true } : undefined;
  }
  if (buffer && !isEmptyArray(buffer.seed) && (isFlushed || !isNullish(buffer.seed)))
    return undefined;

  // The first element has to end up alone in a new run.
  const seeds = new Map(pipeline.states.map((state) => [state.term.id, state.seed ?? state.term]));
  const first: World = {
    value: (part) =>
      !buffer && !pointer && isCurrent(part)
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
    if (
      answer === undefined &&
      !equality &&
      same(simple.args[0], ZERO) &&
      /^(>=|<)$/.test(test.name)
    )
      return test.name === "<";
    return seed ? !equality!.equal : answer;
  });
  return isRight(hopeful) ? runs : undefined;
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

function bufferMove(
  { updates, effects, exit }: Path,
  result: State,
  buffer: State,
  isFlushed: boolean,
): Move | undefined {
  const next = updates.get(buffer);
  if (effects.length > 0 || exit !== "next" || next?.op !== "array") return undefined;
  const added = appendedTo(result.term, updates.get(result));
  const extension = appendedTo(buffer.term, next);
  if (extension)
    return extension.length === 1 && !updates.has(result)
      ? { kind: "extend", value: extension[0]! }
      : undefined;
  if (next.args.length !== 1 || next.args[0]!.op === "spread") return undefined;
  if (!updates.has(result)) return isFlushed ? { kind: "open", value: next.args[0]! } : undefined;
  // Either the finished run is added, or the new one, which the buffer then goes on filling.
  const copy = added?.length === 1 ? added[0]! : undefined;
  const isRight = isFlushed
    ? same(copy, buffer.term) || same(copy, array(spread(buffer.term)))
    : copy === next;
  return isRight ? { kind: "start", value: next.args[0]! } : undefined;
}

function peekMove(
  { updates, effects, exit }: Path,
  result: State,
  isCurrent: (part: Term) => boolean,
): Move | undefined {
  const next = updates.get(result);
  const [effect, ...others] = effects;
  const added = appendedTo(result.term, next);
  if (exit !== "next" || others.length > 0) return undefined;
  if (added?.length === 1) {
    const run = added[0]!;
    const isFilledNext =
      isEmptyArray(run) && effect?.kind === "append" && same(lastOwner(effect.target), next);
    if (
      isFilledNext ||
      (effect?.kind === "append" && isEmptyArray(run) && effect.target.node === run.node)
    )
      return { kind: "start", value: effect.value };
    if (effect)
      return effect.kind === "append" ? filledSection(run, effect.target, effect.value) : undefined;
    const isSingle = (list: Term): boolean =>
      list.op === "array" && list.args.length === 1 && list.args[0]!.op !== "spread";
    if (isSingle(run)) return { kind: "start", value: run.args[0]! };
    const fields = run.op === "object" ? [...(fieldsOf(run) ?? [])] : [];
    const [field, held] =
      fields.find(([, value]) => isSingle(value)) ??
      fields.find(([, value]) => same(value, ONE)) ??
      [];
    return field && held
      ? {
          kind: "start",
          value: held.args[0] ?? ONE,
          section: { record: run, field, counts: same(held, ONE) },
        }
      : undefined;
  }
  if (next) {
    // `[...runs.slice(0, -1), [...last, item]]`
    const [rest, run] = next.args;
    const kept =
      next.op === "array" && next.args.length === 2 && !effect
        ? asMethod(rest!.args[0], "slice")
        : undefined;
    const isCopy =
      kept &&
      same(kept.receiver, result.term) &&
      kept.args.map(numberOf).join() === "0,-1" &&
      run!.op === "array" &&
      run!.args.length === 2;
    return isCopy && run!.args[0]!.op === "spread" && isCurrent(run!.args[0]!.args[0]!)
      ? { kind: "extend", value: run!.args[1]! }
      : undefined;
  }
  const part = (field: string, counts: boolean): Runs["section"] => ({
    record: UNDEFINED,
    field,
    counts,
  });
  if (effect?.kind === "store" && isCurrent(effect.target) && effect.key.op === "literal") {
    return same(effect.value, binary(member(effect.target, effect.key), "+", ONE))
      ? { kind: "extend", value: ONE, section: part(String(effect.key.value), true) }
      : undefined;
  }
  if (effect?.kind !== "append") return undefined;
  if (isCurrent(effect.target)) return { kind: "extend", value: effect.value };
  const field = propertyName(effect.target);
  return field && isCurrent(effect.target.args[0]!)
    ? { kind: "extend", value: effect.value, section: part(field, false) }
    : undefined;
}

/** A record that is added with an empty list, which then gets its first element. */
function filledSection(record: Term, list: Term, value: Term): Move | undefined {
  const field = propertyName(list);
  const isOwnList =
    field &&
    record.op === "object" &&
    list.args[0]!.node === record.node &&
    isEmptyArray(fieldsOf(record)?.get(field));
  return isOwnList
    ? { kind: "start", value, section: { record, field, counts: false } }
    : undefined;
}

export interface Flush {
  statement: Node;
  action: Node[];
  /** It only runs if the buffer holds something. */
  isGuarded: boolean;
}

/** The statement just after the loop, if it is the only later use of the buffer. */
export function finalFlush({ file, loop }: Pipeline, buffer: State): Flush | undefined {
  const { binding, initialiser } = buffer.variable;
  const [statement] = loop.statement ? file.siblings(loop.statement).after : [];
  if (!statement || !binding || !initialiser || buffer.field) return undefined;
  const uses = file.scopes.references(binding);
  if (
    !uses.some((use) => contains(statement, use)) ||
    uses.some((use) => use.start >= statement.end || use.start < initialiser.node.start)
  )
    return undefined;
  if (statement.type !== "IfStatement") return { statement, action: [statement], isGuarded: false };
  const test = attempt(() => readTerm(file, statement.test));
  const length = member(variable(binding.name, binding), "length");
  const given = (count: number): boolean | undefined =>
    test &&
    truthOf(simplify(test, { value: (part) => (same(part, length) ? literal(count) : undefined) }));
  const isGuard =
    !statement.alternate &&
    given(0) === false &&
    given(1) === true &&
    given(1e6) === true &&
    mentions(test!, length);
  return isGuard
    ? { statement, action: statementsOf(statement.consequent), isGuarded: true }
    : undefined;
}

export function isPushOf(
  { file }: Pipeline,
  statement: Node,
  result: State,
  buffer: State,
): boolean {
  const view =
    statement.type === "ExpressionStatement"
      ? asMethod(
          attempt(() => readTerm(file, statement.expression)),
          "push",
        )
      : undefined;
  const [pushed] = view?.args ?? [];
  const list =
    pushed?.op === "array" && pushed.args.length === 1 && pushed.args[0]!.op === "spread"
      ? pushed.args[0]!.args[0]
      : pushed;
  return (
    view?.args.length === 1 &&
    !result.field &&
    view.receiver.binding === result.variable.binding &&
    list!.binding === buffer.variable.binding
  );
}
