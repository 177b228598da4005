import type { Term } from "../terms/term.ts";

export type Operation =
  | "minBy"
  | "maxBy"
  | "min"
  | "max"
  | "chunk"
  | "chunkString"
  | "zip"
  | "eachCons"
  | "chunkBy"
  | "chunkWhile"
  | "groupBy"
  | "groupByToMap"
  | "tally"
  | "tallyToMap"
  | "indexBy"
  | "partition"
  | "uniqBy"
  | "sum"
  | "sumBy"
  | "sortBy"
  | "sortByDescending"
  | "takeWhile"
  | "range";

/** One function that performs an operation, and where it differs from Ruby's. */
export interface Spelling {
  name: string;
  /** The module to import it from. An inline helper has none. */
  from?: string;
  /** It is a function of the same file, whatever `from` says. */
  isLocal?: boolean;
  /** It slices an array as it is, so that holes and a subclass would show. */
  slicesArrays?: boolean;
  /** The first release of the library in which all that is said here holds. */
  since?: string;
  /** The first later release in which it no longer does. */
  before?: string;
  /** The first release whose signature takes readonly lists and any key, if that came later. */
  typedSince?: string;
  /** Turns the inline helper's arguments into this function's. */
  arrange?(args: Term[]): Term[];
  /** It takes any iterable, and not only an array. */
  iterates?: boolean;
  /** Its callback gets the index as well. */
  passesIndex?: boolean;
  /** What it does with a NaN, null or undefined key or value, where that is not just `<` or `+`. */
  missing?: "differs" | "skips" | "nan-wins" | "sorts-last" | "drops-undefined";
  /** It computes both keys for every comparison, and none for a single element. */
  recomputesKeys?: boolean;
  /** It orders only numbers. */
  numbersOnly?: boolean;
  /** A sum starts from the first value, and not from 0. */
  startsFromFirst?: boolean;
  /** A sum turns each value into a number, and leaves out a NaN. */
  addsAsNumbers?: boolean;
  /** Given the larger bound first, it counts down, unless it is given a step of 1. */
  countsDown?: boolean;
  /** The one size of window that it makes. */
  onlySize?: number;
  /** It gives a subclass of Map, which compares keys by their `valueOf`. */
  internsKeys?: boolean;
  /** Which list decides the length of a zip. */
  length?: "first" | "shortest" | "longest";
  maxLists?: number;
  /** It trips over keys such as `constructor`, or cannot store `__proto__`. */
  inheritedKeys?: "confused" | "loses-proto";
  /** How its TypeScript signature is looser or stricter than the hand-written code. */
  typing?:
    | "optional-elements"
    | "arrays-not-tuples"
    | "partial-record"
    | "non-empty-lists"
    | "needs-boolean"
    | "number-keys"
    | "objects-only"
    | "no-bigints"
    | "one-element-type"
    | "mutable-lists";
}

/** For each operation, the functions that can do it, best first. One that changed is listed for each span of releases. */
export type Library = Partial<Record<Operation, Spelling[]>>;
