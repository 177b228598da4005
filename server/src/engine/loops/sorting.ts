/** Lifts a sort to the keys that it orders by, and finds what is done with the result. */
import { decline } from "../decline.ts";
import { areUsedAsOtherObject, nameOf } from "../evidence/hints.ts";
import { typeOf } from "../evidence/infer.ts";
import { usesOfValue } from "../evidence/usage.ts";
import { unwrap, type FunctionNode, type MethodCall, type Node } from "../syntax/ast.ts";
import { impureCallsIn, isFresh } from "../syntax/effects.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { asMethod, compare, numberOf } from "../terms/match.ts";
import { readTerm } from "../terms/read.ts";
import { mentions, replaceTerm, same, term, type Term } from "../terms/term.ts";
import type { Range } from "../types.ts";
import { comparatorOf } from "./comparator.ts";
import { executeFunction } from "./execute.ts";
import { headOfCall } from "./lift.ts";
import { termsOf, type Tree } from "./paths.ts";
import { ownershipAt, readsLength, usesAfter } from "./private-list.ts";
import { behindCopy, calledSource, type Source } from "./sources/source.ts";

export interface SortKey {
  key: Term;
  descending: boolean;
  /** The keys were subtracted, which turns them into numbers. */
  subtracts: boolean;
  /** They were compared with `localeCompare`. */
  collates?: boolean;
}

export interface Sorting {
  file: SourceFile;
  call: Node;
  head: Range;
  source: Source;
  list: Term;
  /** The function that gives the order, wherever it is written. */
  callback?: FunctionNode;
  /** Its name, if it is declared elsewhere. */
  comparatorName?: Binding;
  keys: SortKey[];
  /** The comparator does not give 0 for equal keys, so their order is up to the engine. */
  isInconsistent: boolean;
  /** The comparator takes a NaN key to equal every other, as `<` and `>` alone do. */
  keepsUnordered: boolean;
  calls: Node[];
  /** `copy`: nothing else sees the new order. `unseen`: the array came from a call. */
  sorts: "copy" | "unseen" | "local";
  /** For `local`: a new array's declarator, which a later statement sorts in place. */
  declarator?: Node;
  /** The name of an array that is sorted in place some time after it was made, and so has to stay. */
  stays?: Node;
  /** Only taking an end of it can be put better. */
  isOnlyForEnds: boolean;
}

const MAX_KEYS = 3;
const OTHER = term("input", "other");

export function liftSorting(file: SourceFile, view: MethodCall): Sorting {
  const { callback: comparator, name } = comparatorOf(file, view.args);
  if (view.optional || file.textOf(view.receiver).includes("?."))
    decline("the source may be missing");
  const { receiver, ...place } = placeOfSort(file, view);
  const { list, access } = behindCopy(file, readTerm(file, receiver));
  const isOwnSort =
    typeOf(file, list).kind === "unknown" &&
    access === "method" &&
    areUsedAsOtherObject(file, usesOfValue(file, view.call));
  if (isOwnSort) decline("what is sorted is used as something other than an array");
  // The types of a comparator from elsewhere may be its own, or wider than the elements.
  const [first] = comparator.params;
  const isTypedElsewhere = name && "typeAnnotation" in first! && first.typeAnnotation;
  const source = calledSource(file, list, isTypedElsewhere ? undefined : first, access);
  const element = source.inputs[0]!;
  const tree = executeFunction(file, comparator, [
    element.term,
    { ...OTHER, type: element.term.type },
  ]);
  const calls = impureCallsIn(file, comparator.body!);
  const order = keysOf(tree, element.term);
  return {
    file,
    call: view.call,
    head: headOfCall(file, view),
    source,
    list,
    calls,
    ...place,
    ...order,
    callback: comparator,
    comparatorName: name,
    isOnlyForEnds: !!name || !!place.stays || order.keys.some(({ collates }) => collates),
  };
}

function placeOfSort(
  file: SourceFile,
  { name, receiver, call }: MethodCall,
): Pick<Sorting, "sorts" | "declarator" | "stays"> & { receiver: Node } {
  if (name === "toSorted" || isFresh(file, receiver)) return { receiver, sorts: "copy" };
  const statement = file.parent(call)!;
  if (unwrap(receiver).type === "CallExpression" && statement.type !== "ExpressionStatement")
    return { receiver, sorts: "unseen" };
  const binding = file.scopes.resolve(receiver);
  const made = binding && file.scopes.constantValue(binding);
  const holder =
    statement.type === "ExpressionStatement"
      ? statement
      : file.ancestors(call).find((above) => /Statement$|Declaration$/.test(above.type))!;
  const declaration = binding && file.parent(binding.declaration);
  const isJustMade =
    made &&
    isFresh(file, made) &&
    file.siblings(holder).before.at(-1) === declaration &&
    declaration?.type === "VariableDeclaration" &&
    declaration.declarations.length === 1;
  const ownership = ownershipAt(file, receiver);
  if (isJustMade && !(ownership && isCountedAndPeekedAt(file, receiver)))
    return { receiver: made, sorts: "local", declarator: binding.declaration };
  if (!ownership) decline("the sort reorders a shared array");
  return { receiver, sorts: ownership === "own" ? "copy" : "unseen", stays: receiver };
}

/** Later code asks for its length, and otherwise at most for its first element. */
function isCountedAndPeekedAt(file: SourceFile, list: Node): boolean {
  const later = usesAfter(file, list);
  const [peek, ...others] = later.filter((use) => !readsLength(file, use));
  if (!peek) return later.length > 0;
  return later.length > 1 && others.length === 0 && file.textOf(file.parent(peek)!).endsWith("[0]");
}

/** Dates and times as text are in the same order in every locale. Names are not. */
export const isTimestamp = (key: Term): boolean =>
  /^(date|day|month|time|timestamp|iso|created|updated|modified)$|[a-z](Date|Day|Time|Timestamp|At|Iso|ISO)$|_(date|time|at)$/.test(
    nameOf(key) ?? "",
  );

/** Tries the comparator on every way in which the keys of two elements can compare. */
function keysOf(
  tree: Tree,
  element: Term,
): Pick<Sorting, "keys" | "isInconsistent" | "keepsUnordered"> {
  const found: SortKey[] = [];
  const mirrors = (own: Term, other: Term): boolean =>
    mentions(own, element) &&
    !mentions(own, OTHER) &&
    same(replaceTerm(own, element, OTHER), other);
  const pairIn = (part: Term): { at: number; sign: number } | undefined => {
    const collation = asMethod(part, "localeCompare");
    const collates = collation?.args.length === 1;
    if (!collates && (part.op !== "binary" || !/^(-|[<>]=?|[=!]==?)$/.test(part.name)))
      return undefined;
    const [left, right] = collates
      ? [collation.receiver, collation.args[0]!]
      : (part.args as [Term, Term]);
    const key = mirrors(left, right) ? left : mirrors(right, left) ? right : undefined;
    if (!key) return undefined;
    if (collates && !isTimestamp(key)) decline("the order depends on the locale");
    if (!found.some((known) => same(known.key, key)))
      found.push({ key, descending: false, subtracts: false });
    const at = found.findIndex((known) => same(known.key, key));
    found[at]!.subtracts ||= part.name === "-";
    if (collates) found[at]!.collates = true;
    return { at, sign: key === left ? 1 : -1 };
  };
  const discover = (part: Term): unknown => pairIn(part) ?? part.args.forEach(discover);
  termsOf(tree).forEach(discover);
  if (found.length === 0 || found.length > MAX_KEYS) decline("the comparator has no key");

  const evaluate = (part: Term, order: number[]): number => {
    const pair = pairIn(part);
    if (pair)
      return part.name === "-" || part.op === "call"
        ? pair.sign * order[pair.at]!
        : Number(compare(pair.sign * order[pair.at]!, part.name, 0));
    const [first, second] = part.args as [Term, Term];
    if (part.op === "unary" && /^[-!]$/.test(part.name))
      return part.name === "-" ? -evaluate(first, order) : Number(!evaluate(first, order));
    if (part.op === "logical" && part.name === "||")
      return evaluate(first, order) || evaluate(second, order);
    if (part.op === "conditional")
      return evaluate(part.args[evaluate(first, order) ? 1 : 2]!, order);
    if (part.op === "binary" && numberOf(second) === 0)
      return Number(compare(evaluate(first, order), part.name, 0));
    return numberOf(part) ?? decline("the comparator does more than compare keys");
  };
  const run = (at: Tree, order: number[]): number =>
    at.kind === "fork"
      ? run(evaluate(at.test, order) ? at.yes : at.no, order)
      : Math.sign(evaluate(at.value!, order));

  for (const [at, key] of found.entries())
    key.descending =
      run(
        tree,
        found.map((_, other) => Number(other === at)),
      ) < 0;
  const orders = found.reduce<number[][]>(
    (all) => all.flatMap((order) => [-1, 0, 1].map((sign) => [...order, sign])),
    [[]],
  );
  let isInconsistent = false;
  for (const order of orders) {
    const first = order.findIndex(Boolean);
    if (first < 0) isInconsistent = run(tree, order) !== 0;
    else if (run(tree, order) !== order[first]! * (found[first]!.descending ? -1 : 1))
      decline("the comparator does more than compare keys");
  }
  const keepsUnordered = orders.every((order) => {
    const unordered = order.map((sign) => sign || NaN);
    return (run(tree, unordered) || 0) === run(tree, order);
  });
  return { keys: found, isInconsistent, keepsUnordered };
}
