/** How the old code found an extreme, whether by a loop, a sort or Math.min. */
import { simplify } from "../../terms/logic.ts";
import type { PresenceTest } from "../../terms/match.ts";
import type { Term } from "../../terms/term.ts";

export type Direction = "min" | "max";

export const SUPERLATIVE: Record<Direction, string> = { min: "smallest", max: "largest" };

export interface Extreme {
  direction: Direction;
  key: Term;
  start: Start;
  /** An equal key takes the lead. */
  takesTies: boolean;
  /** A NaN key takes the lead, spreads as it does through Math.min, or upsets a sort. */
  takesNaN: boolean;
  /** The keys are turned into numbers: only to compare them, or in the result too. */
  coerces?: "keys" | "result";
  /** A loop compared them with `localeCompare`. */
  collates?: boolean;
  /** Elements with a missing key lose to all others. */
  ladder?: PresenceTest["missing"];
  /** Held values that count as unset again when they are falsy, or null, or equal to their seed. */
  resets: { value: Term; when: "falsy" | "nullish" | "seed" }[];
  /** The held key has a default, which the candidate's has not. */
  isLopsided?: boolean;
}

/** What the first element has to beat. `throwsIfEmpty`: a seed reads into an element of the list. */
export type Start =
  /** Nothing: it is taken without a comparison. */
  | { kind: "first"; throwsIfEmpty: boolean }
  /** Nothing is held at first, and the first element that passes the guards is taken. */
  | { kind: "unset"; throwsIfEmpty: boolean }
  /** A key has to beat `bound`. */
  | { kind: "bound"; bound: Term; throwsIfEmpty: boolean }
  /** An element from elsewhere is held at first. */
  | { kind: "rival"; rival: Term; throwsIfEmpty: boolean };

/** An extreme that a sort or Math.min finds, which has no seed and is lost on NaN. */
export function unseeded(
  direction: Direction,
  key: Term,
  how: Pick<Extreme, "coerces" | "takesTies">,
): Extreme {
  return {
    direction,
    key,
    start: { kind: "unset", throwsIfEmpty: false },
    takesNaN: true,
    resets: [],
    ...how,
  };
}

/** The same term with `?.` as `.`. */
export const plain = (value: Term): Term =>
  simplify(value, {
    isPresent: (part) => part.op === "state" || part.op === "input" || part.op === "object",
  });
