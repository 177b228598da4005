/** What the tests on the way to a loop prove about its lists. */
import { attempt } from "../decline.ts";
import type { Node } from "../syntax/ast.ts";
import { guardsBefore } from "../syntax/flow.ts";
import { changesIn, isListChanged, placeOf } from "../syntax/places.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Fact } from "../terms/logic.ts";
import {
  asEquality,
  asMethod,
  asPresenceTest,
  asStatic,
  compare,
  lengthOwner,
  numberOf,
  operands,
  otherOperand,
} from "../terms/match.ts";
import { readTerm } from "../terms/read.ts";
import { member, same, someTerm, substitute, type Term } from "../terms/term.ts";
import { isKind } from "../terms/type.ts";
import { typeOf } from "./infer.ts";
import { isUsedAsArray } from "./usage.ts";

function split(test: Term, holds: boolean): Fact[] {
  if (test.op === "unary" && test.name === "!") return split(test.args[0]!, !holds);
  const parts = operands(test, holds ? "&&" : "||");
  return parts ? parts.flatMap((part) => split(part, holds)) : [{ test, holds }];
}

/** The facts known at `node` that no change to `subjects` has outdated. */
function factsAbout(file: SourceFile, node: Node, subjects: Term[]): Fact[] {
  return guardsBefore(file, node).flatMap(({ test, holds, since }) => {
    const term = attempt(() => readTerm(file, test));
    if (!term || !someTerm(term, (part) => same(part, subjects[0]))) return [];
    const changes = changesIn(file, since);
    const isCurrent = subjects.every((subject) => {
      const place = subject.node && placeOf(file, subject.node);
      return place && !isListChanged(place, changes);
    });
    return isCurrent ? split(term, holds) : [];
  });
}

/** Whether a test of `subject` against a number gives `holds` when the subject is `value`. */
function isConsistent({ test, holds }: Fact, subject: Term, value: number): boolean {
  if (same(test, subject)) return Boolean(value) === holds;
  const pair = operands(test, "<", "<=", ">", ">=", "==", "===", "!=", "!==");
  const [left, right] = pair?.map((side) => (same(side, subject) ? value : numberOf(side))) ?? [];
  return left === undefined || right === undefined || compare(left, test.name, right) === holds;
}

export function isNonEmpty(file: SourceFile, list: Term, at: Node): boolean {
  if (list.op === "array") {
    return list.args.some((item) => item.op !== "spread" || isNonEmpty(file, item.args[0]!, at));
  }
  const view = asMethod(list, "map", "split", "slice");
  if (view?.name === "split")
    return (
      typeof view.args[0]?.value === "string" && view.args[0].value !== "" && view.args.length === 1
    );
  if (view)
    return (view.name === "map" || view.args.length === 0) && isNonEmpty(file, view.receiver, at);
  const length = member(list, "length");
  const plain = (test: Term): Term =>
    substitute(test, (part) => (same(lengthOwner(part), list) ? length : undefined));
  const isSomeText = ({ test, holds }: Fact): boolean => {
    const equality = asEquality(test);
    const excludesNoText = equality
      ? equality.equal !== holds && otherOperand(equality.sides, list)?.value === ""
      : holds && same(test, list);
    return excludesNoText && typeOf(file, list).kind === "string";
  };
  return factsAbout(file, at, [list]).some(
    ({ test, holds }) =>
      !isConsistent({ test: plain(test), holds }, length, 0) || isSomeText({ test, holds }),
  );
}

export function haveSameLength(file: SourceFile, a: Term, b: Term, at: Node): boolean {
  return factsAbout(file, at, [a, b]).some(({ test, holds }) => {
    const equality = asEquality(test);
    return (
      equality?.equal === holds &&
      same(otherOperand(equality.sides, member(a, "length")), member(b, "length"))
    );
  });
}

export function isArray(file: SourceFile, list: Term, at: Node): boolean {
  // A list that is missing throws either way.
  const { kind } = typeOf(file, list);
  if (kind === "array" || (kind === "unknown" && isUsedAsArray(file, list))) return true;
  return factsAbout(file, at, [list]).some(
    ({ test, holds }) => holds && same(asStatic(test, "Array", "isArray")?.args[0], list),
  );
}

/** The number that a term stands for, looking through constants. */
export function constantNumber(file: SourceFile, term: Term, depth = 0): number | undefined {
  const value = term.binding && depth < 4 ? file.scopes.constantValue(term.binding) : undefined;
  const inner = value && attempt(() => readTerm(file, value));
  return inner ? constantNumber(file, inner, depth + 1) : numberOf(term);
}

export function isPositiveInteger(file: SourceFile, size: Term, at: Node): boolean {
  const constant = constantNumber(file, size);
  if (constant !== undefined) return Number.isInteger(constant) && constant > 0;
  const facts = factsAbout(file, at, [size]);
  const type = typeOf(file, size);
  const isWhole =
    (isKind(type, "number") && type.integer === true) ||
    facts.some(
      ({ test, holds }) =>
        holds && same(asStatic(test, "Number", "isInteger", "isSafeInteger")?.args[0], size),
    );
  const excludes = (value: number): boolean =>
    facts.some((fact) => !isConsistent(fact, size, value));
  return isWhole && excludes(0) && excludes(-1) && excludes(-1e9);
}

/** Whether a count comes from a division or a fraction that nothing rounds. */
export function isFractional(file: SourceFile, count: Term, depth = 0): boolean {
  const value = count.binding && depth < 4 ? file.scopes.constantValue(count.binding) : undefined;
  const inner = value && attempt(() => readTerm(file, value));
  if (inner) return isFractional(file, inner, depth + 1);
  const parts = operands(count, "+", "-", "*");
  if (parts) return parts.some((part) => isFractional(file, part, depth));
  return !!operands(count, "/") || !Number.isInteger(numberOf(count) ?? 0);
}

/** Whether a count is a rounded part of the list's length, such as `Math.ceil(list.length / 3)`. */
export function isShareOf(file: SourceFile, count: Term, list: Term, depth = 0): boolean {
  const value = count.binding && depth < 4 ? file.scopes.constantValue(count.binding) : undefined;
  const inner = value && attempt(() => readTerm(file, value));
  if (inner) return isShareOf(file, inner, list, depth + 1);
  const whole = asStatic(count, "Math", "ceil", "floor", "round", "trunc", "sqrt")?.args[0];
  const part = whole ?? operands(count, "/", "*")?.[0];
  return part ? isShareOf(file, part, list, depth) : same(lengthOwner(count), list);
}

export function isTestedPresent(file: SourceFile, value: Term, at: Node): boolean {
  return factsAbout(file, at, [value]).some(({ test, holds }) => {
    const { subject, missing, whenPresent } = asPresenceTest(test);
    return (
      same(subject, value) &&
      whenPresent === holds &&
      (missing === "falsy" || missing === "nullish")
    );
  });
}
