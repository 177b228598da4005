/** Whether the new code runs where the project does. */
import { decline } from "../decline.ts";
import { featureLackedIn, hasFeature, type FeatureName } from "../libraries/features.ts";
import type { Edit } from "../types.ts";
import { Trial, type Court } from "./trial.ts";

/** Whether the project is known to have the built-ins of this edition. */
export function hasEdition({ court }: Trial, year: number): boolean {
  return (court.options.surroundings.ecmaVersion ?? 0) >= year;
}

export function mayWrite({ court, file }: Trial, feature: FeatureName): boolean {
  return hasFeature(court.options.surroundings, feature, file);
}

/** Declines in a project that is known to be older than this edition, unless the file already uses it. */
export function requireEdition(trial: Trial, year: 2019): void {
  if (!mayWrite(trial, "flatMap") && !mayWrite(trial, "Object.fromEntries"))
    decline(`the project is older than ES${year}`);
}

/** Judges the finished text, so that it covers whatever any ending or the printer writes. */
export function requireRunnable({ file, options }: Court, edits: readonly Edit[]): void {
  const { surroundings } = options;
  const code = edits.map(({ text }) => text).join("\n");
  const replaced = edits.map((edit) => file.textOf(edit)).join("\n");
  const lacked = featureLackedIn(code, surroundings, file, replaced);
  if (lacked) decline(`the project may not have ${lacked}`);
  // A loop that keeps its index walks `entries()`, which an index loop finds empty.
  const walksIterator = (): boolean => /\bfor \(const [^]*\.entries\(\)\s*\)/.test(code);
  if (surroundings.compiler?.walksOnlyArrays && walksIterator())
    decline("the compiler's target can walk only arrays");
}
