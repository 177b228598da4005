/** Small typed views of terms. */
import { decline } from "../decline.ts";
import { same, someTerm, type Term } from "./term.ts";

export function numberOf(term: Term | undefined): number | undefined {
  return term?.op === "literal" && typeof term.value === "number" ? term.value : undefined;
}

export const isNullish = (term: Term | undefined): boolean =>
  term?.op === "literal" && term.value == null;

export const isEmptyArray = (term: Term | undefined): boolean =>
  (term?.op === "array" && term.args.length === 0) || isEmptyNew(term, "Array");

export const isGlobal = (term: Term | undefined, name: string): boolean =>
  term?.op === "name" && term.name === name && !term.binding;

export const isEmptyNew = (term: Term | undefined, name: string): boolean =>
  term?.op === "new" && term.args.length === 1 && isGlobal(term.args[0], name);

export function propertyName(term: Term): string | undefined {
  const key = term.op === "member" ? term.args[1]! : undefined;
  return key?.op === "literal" ? String(key.value) : undefined;
}

/** The `list` of `list.length`. */
export function lengthOwner(term: Term | undefined): Term | undefined {
  return term && propertyName(term) === "length" ? term.args[0] : undefined;
}

export interface MethodView {
  receiver: Term;
  name: string;
  args: Term[];
}

export function asMethod(term: Term | undefined, ...names: string[]): MethodView | undefined {
  if (term?.op !== "call") return undefined;
  const [callee, ...args] = term.args;
  const name = propertyName(callee!);
  if (name === undefined || (names.length > 0 && !names.includes(name))) return undefined;
  return { receiver: callee!.args[0]!, name, args };
}

/** A call such as `Math.min(…)`. */
export function asStatic(
  term: Term | undefined,
  owner: string,
  ...names: string[]
): MethodView | undefined {
  const view = asMethod(term, ...names);
  return view && isGlobal(view.receiver, owner) ? view : undefined;
}

export function operands(term: Term | undefined, ...operators: string[]): [Term, Term] | undefined {
  const isInfix = term?.op === "binary" || term?.op === "logical";
  return isInfix && operators.includes(term.name) ? (term.args as [Term, Term]) : undefined;
}

/** For `known + other` or `other + known`, gives `other`. */
export function otherOperand(pair: readonly Term[] | undefined, known: Term): Term | undefined {
  if (pair?.length !== 2) return undefined;
  return same(pair[0], known) ? pair[1] : same(pair[1], known) ? pair[0] : undefined;
}

export function chainOf(term: Term, operator: "&&" | "||"): Term[] {
  const pair = term.via ? undefined : operands(term, operator);
  return pair ? pair.flatMap((part) => chainOf(part, operator)) : [term];
}

export type Ordering = "<" | "<=" | ">" | ">=";
export const MIRRORED: Record<Ordering, Ordering> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

export interface Comparison {
  left: Term;
  operator: Ordering;
  right: Term;
  /** It was written `left - right < 0`. */
  subtracts: boolean;
}

export function asComparison(term: Term): Comparison | undefined {
  const pair = operands(term, "<", "<=", ">", ">=");
  if (!pair) return undefined;
  const operator = term.name as Ordering;
  const difference = numberOf(pair[1]) === 0 ? operands(pair[0], "-") : undefined;
  const [left, right] = difference ?? pair;
  return { left, operator, right, subtracts: !!difference };
}

export function compare(left: number, operator: string, right: number): boolean {
  switch (operator) {
    case "<":
      return left < right;
    case "<=":
      return left <= right;
    case ">":
      return left > right;
    case ">=":
      return left >= right;
    case "==":
    case "===":
      return left === right;
    case "!=":
    case "!==":
      return left !== right;
    default:
      return decline(`${operator} is not a comparison`);
  }
}

export interface Equality {
  sides: [Term, Term];
  /** False for `!==` and `!=`. */
  equal: boolean;
  strict: boolean;
}

export function asEquality(term: Term): Equality | undefined {
  const sides = operands(term, "===", "==", "!==", "!=");
  return sides && { sides, equal: term.name[0] === "=", strict: term.name.length === 3 };
}

export interface PresenceTest {
  subject: Term;
  /** Which values count as missing. */
  missing: "falsy" | "nullish" | "null" | "undefined";
  /** The test's result for a value that is there. */
  whenPresent: boolean;
}

/** Any test can be read this way: one that compares with nothing tests its own truthiness. */
export function asPresenceTest(test: Term): PresenceTest {
  if (test.op === "unary" && test.name === "!") {
    const inner = asPresenceTest(test.args[0]!);
    return { ...inner, whenPresent: !inner.whenPresent };
  }
  const equality = asEquality(test);
  for (const [subject, other] of equality ? [equality.sides, equality.sides.toReversed()] : []) {
    const whenPresent = !equality!.equal;
    if (isNullish(other)) {
      const exact = other!.value === null ? "null" : "undefined";
      return { subject: subject!, missing: equality!.strict ? exact : "nullish", whenPresent };
    }
    if (subject!.op === "unary" && subject!.name === "typeof" && other!.value === "undefined") {
      return { subject: subject!.args[0]!, missing: "undefined", whenPresent };
    }
  }
  return { subject: test, missing: "falsy", whenPresent: true };
}

/** The `list` of `list[list.length - 1]` or `list.at(-1)`. */
export function lastOwner(term: Term): Term | undefined {
  const at = asMethod(term, "at");
  if (at) return numberOf(at.args[0]) === -1 ? at.receiver : undefined;
  const position = term.op === "member" ? operands(term.args[1], "-") : undefined;
  const isLast =
    position && numberOf(position[1]) === 1 && same(lengthOwner(position[0]), term.args[0]);
  return isLast ? term.args[0] : undefined;
}

/** A variable or `this`, then properties. */
export function isPath(term: Term): boolean {
  if (term.op === "member") return term.args.every((part) => part.op === "literal" || isPath(part));
  return term.op === "name" || term.op === "input";
}

/** Whether evaluating `root` reads a property of `subject`, and so throws if it is null. */
export function dereferences(root: Term, subject: Term): boolean {
  if (root.op === "member" && root.name === "." && same(root.args[0], subject)) return true;
  if (root.op === "lambda" || root.op === "syntax" || root.op === "computed") return false;
  const evaluated =
    root.op === "logical" || root.op === "conditional" ? root.args.slice(0, 1) : root.args;
  return evaluated.some((arg) => dereferences(arg, subject));
}

/** Whether evaluating it makes a new object, so that doing it twice differs from doing it once. */
export function allocates(term: Term): boolean {
  return someTerm(term, ({ op }) => /^(array|object|new|lambda)$/.test(op));
}

/** The `list` of `[...list]`, `Array.from(list)` and `list.slice()`. */
export function asCopy(copy: Term): { list: Term } | undefined {
  const [only] = copy.args;
  if (copy.op === "array" && copy.args.length === 1 && only!.op === "spread")
    return { list: only!.args[0]! };
  const from = asStatic(copy, "Array", "from");
  if (from?.args.length === 1 && from.args[0]!.op !== "object") return { list: from.args[0]! };
  const view = asMethod(copy, "slice", "concat");
  const isFromStart =
    view?.name === "slice" && view.args.length === 1 && numberOf(view.args[0]) === 0;
  return view && (view.args.length === 0 || isFromStart) ? { list: view.receiver } : undefined;
}

/** Whether the user gave it a type with `as` or `satisfies`, here or in an alias of an element. */
export const isCast = (part: Term): boolean =>
  !!part.casts?.some((text) => text !== "!") ||
  (!!part.via && part.op === "input" && isCast(part.via.value));

/** `list[0].field`, which throws if the list is empty. */
export const readsIntoLookup = ({ op, name, args: [owner] }: Term): boolean =>
  op === "member" &&
  name === "." &&
  owner!.op === "member" &&
  numberOf(owner!.args[1]) !== undefined;
