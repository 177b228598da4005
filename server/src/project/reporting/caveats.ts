/** What each caveat means, for `loopless explain`. */
import type { CaveatId } from "../../engine/index.ts";

export interface CaveatPage {
  /** Completes "The rewrite differs from the loop when …". */
  when: string;
  example: string;
  /** What shows that it cannot happen. */
  removedBy: string;
}

export const CAVEATS: Record<CaveatId, CaveatPage> = {
  ties: {
    when: "two keys are equal, and the loop kept the later element",
    example:
      "`(a, b) => (a.price < b.price ? a : b)` keeps the last of two equal prices, and minBy the first.",
    removedBy: "a comparison that keeps the first",
  },
  empty: {
    when: "the list is empty",
    example: "A reduce with no seed throws on an empty list, and minBy gives undefined.",
    removedBy: "a check of the length just before the loop",
  },
  "missing-key": {
    when: "a key or value is NaN, null or undefined",
    example: "A loop that starts from Infinity skips a first key of NaN, and minBy keeps it.",
    removedBy: "a key that cannot be missing, such as a string or a length",
  },
  "key-type": {
    when: "the keys are not numbers",
    example: '`a - b` puts "9" before "10", and `<` puts it after.',
    removedBy: "a type that shows the key to be a number",
  },
  "not-array": {
    when: "the list is not an array",
    example: "`for…of` walks a Set, which has no `map`.",
    removedBy: "an array type or initialiser, or an `Array.isArray` check",
  },
  lengths: {
    when: "the lists that are zipped differ in length",
    example:
      "A loop stops at the end of its first list, and lodash's zip at the end of the longest.",
    removedBy: "a check that the lengths are equal",
  },
  size: {
    when: "a size or count is not a positive integer, or a bound lies outside its list",
    example: "A loop can step by 2.5, and chunk rounds such a size or throws.",
    removedBy: "a literal or a constant",
  },
  "object-keys": {
    when: "a key is `__proto__` or `constructor`, or the result's prototype matters",
    example:
      '`table["__proto__"] = x` sets the prototype, and `Object.fromEntries` makes an entry.',
    removedBy: "a Map, or keys that are numbers or a union of string literals",
  },
  calls: {
    when: "a function that cannot be seen into has an effect",
    example: "A reduce works out two keys for each comparison, and minBy one for each element.",
    removedBy: "a function in the same file that only reads",
  },
  mutation: {
    when: "other code holds an array that was sorted in place",
    example: "`load().sort(…)[0]` reorders what `load` gave, and minBy does not.",
    removedBy: "sorting a copy",
  },
  rounding: {
    when: "fractions are added in another order",
    example: "0.1 + 0.2 + 0.3 is not 0.3 + 0.2 + 0.1.",
    removedBy: "a total that starts from 0 and runs forwards",
  },
};
