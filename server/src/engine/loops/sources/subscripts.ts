/** Finds where a loop's body fetches from lists by its index. */
import { findAll, methodCall, type Node } from "../../syntax/ast.ts";
import { purityOf, targetsOf } from "../../syntax/effects.ts";
import { changesIn, type Changes } from "../../syntax/places.ts";
import { asMethod, lengthOwner } from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import { readTerm } from "../../terms/read.ts";
import { binary, INDEX, readsInput, same, type Term } from "../../terms/term.ts";
import { isFromOutside, readArithmetic } from "../arithmetic.ts";
import { stepsOf, type Loop } from "../loop.ts";
import { codeBetween, isListStable, isStable } from "../stability.ts";
import { areParallel } from "./parallel.ts";

/** `list[index + offset]` */
export interface Subscript {
  node: Node;
  list: Term;
  offset: number;
}

/** `list.slice(start, end)` */
export interface Slice {
  node: Node;
  list: Term;
  start: Polynomial;
  end: Term;
}

/** The indexes `skip` to `list.length - trim`. */
export interface Span {
  list: Term;
  skip: number;
  trim: number;
}

export interface Survey {
  subscripts: Subscript[];
  slices: Slice[];
  /** The body stores into something by the index: a table, or an array changed in place. */
  storesByIndex: boolean;
  changes: Changes;
}

const surveys = (): WeakMap<Loop, Survey> => new WeakMap();

export function survey(loop: Loop): Survey {
  const known = loop.file.once(surveys);
  if (!known.has(loop)) known.set(loop, surveyAnew(loop));
  return known.get(loop)!;
}

function surveyAnew(loop: Loop): Survey {
  const { file, index } = loop;
  const steps = stepsOf(loop);
  const changes = changesIn(file, steps);
  const found: Survey = { subscripts: [], slices: [], storesByIndex: false, changes };
  if (!index) return found;

  const bounding = loop.counter && lengthOwner(loop.counter.end.base);
  const fixedList = (node: Node): Term | undefined => {
    const written = readArithmetic(loop, node);
    const list = written && bounding && isAliasPair(loop, written, bounding) ? bounding : written;
    const isFixed =
      list && isFromOutside(loop, list) && purityOf(file, list.node ?? node) === "pure";
    return isFixed && isListStable(file, list, changes) ? list : undefined;
  };
  const isFetch = (node: Node): boolean =>
    (node.type === "MemberExpression" && node.computed) ||
    (node.type === "CallExpression" &&
      /^(slice|substring|substr|at|charAt)$/.test(methodCall(node)?.name ?? ""));
  for (const node of steps.flatMap((step) => findAll(step, isFetch))) {
    const view = methodCall(node);
    const [from, to] = (view?.args ?? [(node as { property: Node }).property]).map((arg) =>
      readArithmetic(loop, arg),
    );
    if (!from || !readsInput(from)) continue;
    const outer = file.wrapped(node);
    const parent = file.parent(outer)!;
    if (targetsOf(parent).includes(node) || /Pattern$|^RestElement$/.test(parent.type)) {
      found.storesByIndex ||= Polynomial.of(from).variables.some((part) => same(part, INDEX));
      continue;
    }
    // Calling `list[i]()` passes the list as `this`.
    const isCalled = parent.type === "CallExpression" && parent.callee === outer;
    if (isCalled || view?.optional || (node.type === "MemberExpression" && node.optional)) continue;
    const list = fixedList(view?.receiver ?? (node as { object: Node }).object);
    const start = Polynomial.of(from);
    const offset = start.minus(INDEX).integer;
    if (!list || list.casts?.some((cast) => cast !== "!")) continue;
    if (view?.name === "slice" || view?.name === "substring") {
      if (to) found.slices.push({ node, list, start, end: to });
    } else if (view?.name === "substr") {
      if (to) found.slices.push({ node, list, start, end: binary(from, "+", to) });
    } else if (offset !== undefined && (!view || (view.name === "at" && offset >= 0))) {
      found.subscripts.push({ node, list, offset });
    }
  }
  return found;
}

/** After `const tracks = this.tracks`, the two are one list for as long as neither is assigned. */
function isAliasPair({ file, node }: Loop, a: Term, b: Term): boolean {
  const isAliasOf = ({ binding }: Term, original: Term): boolean => {
    const value =
      binding && original.op === "member" ? file.scopes.constantValue(binding) : undefined;
    const between =
      value?.type === "MemberExpression" &&
      same(readTerm(file, value), original) &&
      codeBetween(file, binding!.declaration, node);
    return !!between && isStable(file, original, changesIn(file, [...between, node]));
  };
  return isAliasOf(a, b) || isAliasOf(b, a);
}

/** The part of a list that the index runs over, if it runs over one by ones. */
export function spanOf(loop: Loop): Span | undefined {
  const { counter, over, form, seed } = loop;
  if (!counter) {
    // A reduce with no seed starts at the second element.
    return form === "for-in" || !over
      ? undefined
      : { list: over, skip: form === "reduce" && !seed ? 1 : 0, trim: 0 };
  }
  const list = lengthOwner(counter.end.base);
  const skip = counter.first.integer;
  const trim = 0 - counter.end.offset;
  const isByOnes = Polynomial.of(counter.step).equals(1);
  return list && isByOnes && skip !== undefined && skip >= 0 && trim >= 0
    ? { list: walkedList(loop, list), skip, trim }
    : undefined;
}

/** The list whose length is the bound or, if the body never reads that, one as long that it does read. */
function walkedList(loop: Loop, bounding: Term): Term {
  const read = survey(loop).subscripts.map(({ list }) => list);
  if (read.some((list) => same(list, bounding))) return bounding;
  return read.find((list) => areParallel(loop, list, bounding)) ?? bounding;
}

/** Reads `list.slice(1)` and `list.slice(0, -1)` as parts of `list`. */
export function asSlicedSpan(list: Term): Span | undefined {
  const view = asMethod(list, "slice");
  if (!view?.args[0]) return undefined;
  const skip = Polynomial.of(view.args[0]).integer;
  const end = view.args[1] && Polynomial.of(view.args[1]);
  const isFromEnd =
    end &&
    (end.integer !== undefined || same(lengthOwner(end.base), view.receiver)) &&
    end.offset < 0;
  if (skip === undefined || skip < 0 || (end && !isFromEnd)) return undefined;
  return { list: view.receiver, skip, trim: end ? -end.offset : 0 };
}

export const readsOf = (subscripts: Subscript[], list: Term, offset = 0): Node[] =>
  subscripts
    .filter((read) => same(read.list, list) && read.offset === offset)
    .map(({ node }) => node);
