/** What a chain can do with the elements that pass its stages. Terms are in terms of the source's inputs. */
import type { Operation } from "../libraries/spelling.ts";
import type { SortKey } from "../loops/sorting.ts";
import type { State } from "../loops/state.ts";
import type { Node } from "../syntax/ast.ts";
import { term, type Term } from "../terms/term.ts";
import type { Extreme } from "./extremes/ordering.ts";

export type Ending =
  /** An array with `value` for each element. With no value, only its length matters. */
  | { kind: "list"; value?: Term }
  /** One array of all the `items`. `spreads` are the lists that the loop opened. */
  | { kind: "flat"; items: Term; spreads: Spread[] }
  /** Any function of the libraries' tables. `keeps`: it gives elements back, where the loop kept this. */
  | { kind: "call"; operation: Operation; callbacks: Term[]; keeps?: Term }
  /** Picks the first element to pass the stages, and asks `method` for it. */
  | { kind: "search"; method: "find" | "findIndex" | "some" | "every" }
  /** Picks the element with the extreme key. `callback`: the user's own function for that key. */
  | {
      kind: "extreme-element";
      extreme: Extreme;
      callback?: Term;
      thenBy?: Pick<Extreme, "key" | "direction">;
    }
  /** The extreme key itself, or both extremes of one key, with a result for each. */
  | { kind: "extreme-values"; extremes: Extreme[] }
  | { kind: "sort"; keys: SortKey[] }
  | ({ kind: "sum" } & Adding)
  | { kind: "groups" | "tally" | "index"; key: Term; value: Term; container: Container }
  /** A `record` of GROUP_KEY and EACH_RUN for each group. */
  | { kind: "sections"; key: Term; value: Term; record: Term }
  | ({ kind: "uniq" } & Uniqueness)
  | ({ kind: "pieces" } & Pieces)
  | ({ kind: "runs" } & Neighbours)
  /** None: the body stays, and only the source changes. */
  | { kind: "body" };

export type EndingOf<Kind> = Ending & { kind: Kind };

export interface Spread {
  list: Term;
  /** It was given to `concat`, which also takes a lone value. */
  isJoined: boolean;
  /** The author wrote `...` before it. */
  isWritten: boolean;
  /** Nothing else is added at that step. */
  isAlone: boolean;
}

export interface Adding {
  seed: Term;
  addend: Term;
  subtracts: boolean;
  /** It is written `addend + total`, which matters for text. */
  isPrepended: boolean;
  /** `total + a + b` is taken as `total + (a + b)`. */
  isRegrouped: boolean;
}

/** `bare`: an object with no prototype. */
export type Container = "object" | "bare" | "map" | "array";

export interface Uniqueness {
  key: Term;
  /** What is kept for an element with a new key. */
  value: Term;
  /** How keys were told apart: as a Set does, with `===`, or as property names. */
  compares: "set" | "strict" | "text";
  /** The result is the Set itself. */
  isSet?: boolean;
}

export interface Pieces {
  size: Term;
  /** What goes into the pieces for each element. */
  value: Term;
  /** The pieces were slices of the source, and so of its kind. */
  isSliced?: boolean;
  /** The elements of each piece were joined with `+`. */
  isText?: boolean;
  /** Statements that run for each piece, in place of a result. */
  action?: { buffer: State; statements: Node[] };
}

/** In `Neighbours`: the element before this one, and a finished run. */
export const PREVIOUS = term("input", "previous");
export const EACH_RUN = term("parameter", "run");
export const GROUP_KEY = term("parameter", "key");

export interface Neighbours {
  /** What the elements of a run share. */
  key?: Term;
  /** Whether an element belongs with PREVIOUS. */
  belongs: Term;
  /** The record that the loop made of EACH_RUN, and the field that holds the run, if one does. */
  section?: { record: Term; field?: string };
  /** The first run only starts if the key differs from this seed. */
  unlikelyKey?: Term;
  /** The first run only starts if this equals itself, which NaN does not. */
  selfEqualKey?: Term;
  /** Where this is null or undefined, the loop took it that there was no run yet. */
  reservedKey?: Term;
  /** The last run only ends if its key differs from the undefined past the end of the list. */
  endsAtUndefined?: boolean;
  /** The first run holds the first element from the start, or is added even if it is empty. */
  isOddWhenEmpty: boolean;
}
