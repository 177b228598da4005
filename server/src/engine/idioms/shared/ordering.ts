/** What the rules about extremes share: choosing a function for a key, and judging the difference. */
import { decline } from "../../decline.ts";
import { constantNumber, isNonEmpty } from "../../evidence/guards.ts";
import { mayBeText, nameOf } from "../../evidence/hints.ts";
import { isKind, isOrdered, isPresent } from "../../evidence/type.ts";
import type { Spelling } from "../../libraries/spelling.ts";
import type { Source } from "../../loops/sources/source.ts";
import type { Draft } from "../../rewrite/draft.ts";
import type { Stream } from "../../rewrite/stream.ts";
import { asStatic, lengthOwner, numberOf, operands } from "../../terms/match.ts";
import { binary, literal, same } from "../../terms/term.ts";
import type { Term } from "../../terms/term.ts";
import { describeKey } from "./describe.ts";
import type { Direction, Extreme } from "./extreme.ts";

export const SUPERLATIVE: Record<Direction, string> = { min: "smallest", max: "largest" };

export function listOf({ shape }: Source): Term {
  return shape.kind === "zip"
    ? shape.lists[0]!
    : shape.kind === "entries"
      ? shape.owner
      : shape.kind === "range"
        ? shape.count
        : shape.list;
}

/** `isNumeric`: the old code did arithmetic with the key, or compared it with a number. */
export function chooseByKey(
  draft: Draft,
  direction: Direction,
  key: Term,
  isNumeric: boolean,
  source: Source,
): Spelling {
  const { kind } = draft.typeOf(key);
  const mayNotBeNumber =
    kind === "unknown"
      ? !isNumeric &&
        (draft.file.isTypeScript ||
          mayBeText(draft.file, key, key.op === "input" ? nameOf(listOf(source)) : ""))
      : kind !== "number";
  const spelling = draft.choose(
    `${direction}By`,
    ({ numbersOnly }) => !numbersOnly || !mayNotBeNumber,
  );
  if (spelling.numbersOnly && kind === "unknown")
    draft.caveat("key-type", `${describeKey(draft, key)} has to be a number`);
  return spelling;
}

/** For old code that turned keys into numbers, where the new code compares them as they are. */
export function judgeCoercion(draft: Draft, key: Term): void {
  const { kind } = draft.typeOf(key);
  if (kind === "string" || kind === "mixed")
    decline("the keys are text that was compared as numbers");
  if (kind === "unknown") draft.caveat("key-type", `${describeKey(draft, key)} has to be a number`);
}

export function missingKeys(draft: Draft, key: Term, orElse = ""): void {
  const type = draft.typeOf(key);
  // Text compared with a number is NaN.
  const isMixed = type.kind === "unknown" || type.kind === "mixed";
  const missing = isMixed
    ? "NaN, missing or of mixed types"
    : isPresent(type)
      ? "NaN"
      : "NaN, null or undefined";
  draft.caveat(
    "missing-key",
    `the result can differ if ${describeKey(draft, key)} is ${missing}${orElse}`,
  );
}

export function judgeEmpty(draft: Draft, source: Source): void {
  const list = listOf(source);
  if (
    source.shape.kind !== "list" ||
    source.shape.trim > 0 ||
    !isNonEmpty(draft.file, list, draft.site)
  ) {
    draft.caveat("empty", "an empty list no longer throws");
  }
}

/** A bound that every real key beats, such as Infinity, or -1 for a length. */
export function isSentinel(draft: Draft, { direction, key }: Extreme, bound: Term): boolean {
  const number = constantNumber(draft.file, bound);
  if (number === undefined) return false;
  if (direction === "min") return number >= Number.MAX_SAFE_INTEGER;
  return number <= Number.MIN_SAFE_INTEGER || (number < 0 && isNonNegative(key));
}

function isNonNegative(key: Term): boolean {
  const sides = operands(key, "+", "*");
  if (sides) return (key.name === "*" && same(...sides)) || sides.every(isNonNegative);
  return (
    !!lengthOwner(key) ||
    !!asStatic(key, "Math", "abs", "sqrt", "hypot") ||
    (numberOf(key) ?? -1) >= 0
  );
}

/** The key, with a value that always loses in place of a missing one. */
export function rankedKey({ key, ladder, direction }: Extreme): Term {
  return ladder
    ? binary(
        key,
        ladder === "falsy" ? "||" : "??",
        literal(direction === "min" ? Infinity : -Infinity),
      )
    : key;
}

/** Judges the tests that treat some held values as "nothing yet". */
export function judgeResets(draft: Draft, stream: Stream, { resets, key }: Extreme): void {
  for (const { value, when } of resets) {
    if (when !== "seed" && stream.proves(value, when === "falsy" ? "truthy" : "present", [key]))
      continue;
    const type = draft.typeOf(value);
    const mayBeZero =
      same(value, key) &&
      !(key.op === "member" && mayBeText(draft.file, { ...key, via: undefined })) &&
      !isKind(type, "date");
    if (when === "falsy" && (mayBeZero || isKind(type, "number")))
      decline("0 counts as nothing held");
    if (when === "seed" && isNonNegative(value) && isOrdered(type)) continue;
    const what =
      when === "falsy"
        ? 'a 0, "" or null'
        : when === "nullish"
          ? "a null"
          : "a value equal to the seed";
    draft.caveat("missing-key", `${what} no longer counts as nothing found yet`);
  }
}
