/** Whether a library's function does, for these callbacks, what the inline helper does. */
import type { Chain } from "../../idioms/plan.ts";
import type { Spelling } from "../../libraries/spelling.ts";
import { INDEX, mentions, type Term } from "../../terms/term.ts";
import { isKind } from "../../terms/type.ts";
import { Trial } from "../trial.ts";

/** A test such as `item.name`, which some signatures reject as no boolean. */
export function acceptsTests(trial: Trial, { typing }: Spelling, tests: Term[]): boolean {
  return (
    typing !== "needs-boolean" ||
    !trial.file.isTypeScript ||
    tests.every((test) => isKind(trial.typeOf(test), "boolean"))
  );
}

/** A key that is visibly undefined at times, or one of a few literals, which makes every entry optional. */
export function acceptsKey(trial: Trial, { missing, typing }: Spelling, key: Term): boolean {
  const type = trial.typeOf(key);
  const isOptional = type.nullable === true || key.id.includes("member:?.");
  if (missing === "drops-undefined" && isOptional) return false;
  return (
    typing !== "partial-record" ||
    !trial.file.isTypeScript ||
    (isKind(type, "string", "number") && !type.union)
  );
}

/** Values of one kind, which a signature with an overload for each kind takes. */
export const acceptsValues = (trial: Trial, { typing }: Spelling, value: Term): boolean =>
  typing !== "no-bigints" ||
  !trial.file.isChecked ||
  isKind(trial.typeOf(value), "number", "string", "date");

/** After a stage the index is a part of the element. Before one, the function has to pass it. */
export const providesIndex = (
  { passesIndex }: Spelling,
  { stages }: Chain,
  callback: Term,
): boolean => !!passesIndex || stages.length > 0 || !mentions(callback, INDEX);
