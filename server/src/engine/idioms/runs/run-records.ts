/** What a finished run adds to a list or to a text. */
import { oneAppended } from "../../loops/paths.ts";
import type { State } from "../../loops/state.ts";
import { isFunction } from "../../syntax/ast.ts";
import { isEmptyArray, operands } from "../../terms/match.ts";
import { binary, literal, readsState, same, someTerm, type Term } from "../../terms/term.ts";
import { isKind, type Type } from "../../terms/type.ts";

type TypeOf = (part: Term) => Type;

/** What `next` has more than `result`, as an item of a list that `join("")` makes into any text. */
export function addedRecord(
  result: State,
  next: Term | undefined,
  typeOf: TypeOf,
): Term | undefined {
  if (next && someTerm(next, readsStateLater)) return undefined;
  if (isEmptyArray(result.seed)) return oneAppended(result.term, next);
  const parts = result.seed?.value === "" ? addedParts(result.term, next) : undefined;
  const [first, second] = parts ?? [];
  if (!parts || !first) return undefined;
  if (!second) return isSpelt(first, typeOf) ? first : undefined;
  // Two numbers that were appended one by one must not be added up.
  const isText = [first, second].some((part) => isKind(typeOf(part), "string"));
  return (isText ? parts : [literal(""), ...parts]).reduce((text, part) => binary(text, "+", part));
}

/** A function sees what the count is when it is called, and not when its run ended. */
const readsStateLater = (part: Term): boolean =>
  (part.op === "lambda" || isFunction(part.node)) && readsState(part);

/** The `a` and `b` of `text + a + b`. */
function addedParts(text: Term, next: Term | undefined): Term[] | undefined {
  if (same(next, text)) return [];
  const [start, part] = operands(next, "+") ?? [];
  const earlier = start && addedParts(text, start);
  return earlier && [...earlier, part!];
}

/** It is never null or undefined, which `+` spells out and `join` drops. */
function isSpelt(part: Term, typeOf: TypeOf): boolean {
  if (part.op === "conditional") return part.args.slice(1).every((one) => isSpelt(one, typeOf));
  return (
    !!operands(part, "+") || part.node?.type === "TemplateLiteral" || isKind(typeOf(part), "string")
  );
}
