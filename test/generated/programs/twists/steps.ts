import type { Facts, Setting } from "../parts.ts";

/** What a twist adds to each turn of a loop, whatever its form, guard and ending. */
export interface Steps extends Setting {
  /** Statements before the guard, behind it, and after the ending's updates. */
  early?: string[];
  guarded?: string[];
  late?: string[];
  /** These take the place of the loop's own. */
  key?: string;
  payload?: string;
  guardTest?: string;
  /** Set when the steps call `noted`, which can be written only once the ending is known. */
  isNoting?: boolean;
  facts?: Partial<Facts>;
}

/** A call that gives back the value that it is given, for the key of a set piece. */
export interface KeyWrapper extends Setting {
  wrap(value: string): string;
}
