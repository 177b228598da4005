/** Whether the new code runs where the project does. */
import { decline } from "../decline.ts";
import { Trial } from "./trial.ts";

/** Whether the project is known to have the built-ins of this edition. */
export function hasEdition({ court }: Trial, year: number): boolean {
  return (court.options.surroundings.ecmaVersion ?? 0) >= year;
}

/** Declines in a project that is known to be older than this edition. */
export function requireEdition({ court }: Trial, year: number): void {
  if ((court.options.surroundings.ecmaVersion ?? year) < year)
    decline(`the project is older than ES${year}`);
}
