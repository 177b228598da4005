/** What the two endings for extremes share: seeds that stand for nothing, and keys that are turned into numbers. */
import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import { constantNumber } from "../../evidence/guards.ts";
import { mayBeText } from "../../evidence/hints.ts";
import type { Extreme } from "../../idioms/extremes/ordering.ts";
import { asStatic, lengthOwner, numberOf, operands } from "../../terms/match.ts";
import { same, type Term } from "../../terms/term.ts";
import { isKind, isOrdered } from "../../terms/type.ts";
import { Stream } from "../chain/stream.ts";
import { Trial } from "../trial.ts";

/** A bound that every real key beats, such as Infinity, or -1 for a length. */
export function isSentinel({ file }: Trial, { direction, key }: Extreme, bound: Term): boolean {
  const number = constantNumber(file, bound);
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

/** Math.min gives a number for a Date, which is neither that Date nor equal to it. */
export function requireOwnResult(trial: Trial, { key, coerces }: Extreme): void {
  if (coerces === "result" && !/^(unknown|number)$/.test(trial.typeOf(key).kind))
    decline("the keys are turned into numbers");
}

/** Judges the tests that treat some held values as "nothing yet". */
export function judgeResets(trial: Trial, stream: Stream, { resets, key }: Extreme): void {
  for (const { value, when } of resets) {
    if (when !== "seed" && stream.proves(value, when === "falsy" ? "truthy" : "present", [key]))
      continue;
    const type = trial.typeOf(value);
    const isText = key.op === "member" && mayBeText(trial.file, { ...key, via: undefined });
    const mayBeZero =
      isKind(type, "number") || (same(value, key) && !isText && !isKind(type, "date"));
    if (when === "falsy" && mayBeZero) decline("0 counts as nothing held");
    if (when !== "seed" || !isNonNegative(value) || !isOrdered(type))
      hazard.heldValueResets(trial, when);
  }
}
