import fc from "fast-check";
import type { Shape } from "./programs/parts.ts";

export interface Input {
  xs: unknown;
  ys: unknown;
  /** `ys` in a list, or no list at all. */
  rows: unknown[];
  size: number;
  limit: number;
  fallback: unknown;
  /** What a caller adds to `xs` while the program pauses. */
  arrivals: unknown[];
  /** Set when it goes without what its shape may lack. */
  isLacking: boolean;
}

/** An input is odd in few ways, so that one caveat cannot hide the lack of another. */
const ODDITIES = [
  ...["none", "none", "ties", "zero", "empty", "NaN", "null", "undefined", "infinite"],
  ...["fractions", "strings", "special keys", "Set", "typed array", "lengths", "size"],
] as const;
type Oddity = (typeof ODDITIES)[number];

const ODD_VALUES: Partial<Record<Oddity, unknown[]>> = {
  ties: [1, 1, 4],
  zero: [0, 0, -1],
  NaN: [NaN],
  null: [null],
  undefined: [undefined],
  infinite: [Infinity, -Infinity],
  fractions: [0.1, 0.2, 0.3, 0.7],
  strings: ["10", "9", "2", "b", "a", ""],
};
export const SPECIAL_KEYS = ["__proto__", "constructor"];
const ODD_SIZES = [0, -1, 1.5, 0.5, NaN, Infinity];
const NAMES = ["p", "q", "r", "s", "t", "u"];

/** No parser takes "%". */
const TEXTS = ["1", "2", "5", "7", "8", "%"];
const FALLBACK_ID = 99;

const drafts = fc.noBias(
  fc.record({
    oddity: fc.constantFrom(...ODDITIES),
    secondOddity: fc.option(fc.constantFrom(...ODDITIES), { freq: 2 }),
    isOddThroughout: fc.boolean(),
    values: fc.shuffledSubarray([-3, -2, 1, 2, 3, 5, 10], { minLength: 1, maxLength: 6 }),
    dice: fc.array(fc.nat(9999), { minLength: 24, maxLength: 24 }),
  }),
);

/** Random numbers, which any shape can turn into an input. */
export type Draft = typeof drafts extends fc.Arbitrary<infer Value> ? Value : never;

export const sampleDrafts = (seed: number, numRuns: number): Draft[] =>
  fc.sample(drafts, { seed, numRuns });

function honouring(valueType: Shape["valueType"], value: unknown, plain: number): unknown {
  if (valueType === "unknown") return value;
  if (valueType === "string") return String(value ?? plain);
  if (valueType === "number | null" && value == null) return null;
  return typeof value === "number" ? value : plain;
}

/** Every call gives fresh objects, since a program may change them. */
export function inputFrom(draft: Draft, shape: Shape): Input {
  const { container, elements, valueType, lacks } = shape;
  let rolls = 0;
  const pick = <Option>(options: readonly Option[]) =>
    options[draft.dice[rolls++ % draft.dice.length]! % options.length]!;
  const oddities = [draft.oddity, pick([null, null, draft.secondOddity])];
  const has = (oddity: Oddity) => oddities.includes(oddity);
  const isUntyped = valueType === "unknown";
  const oddValues = oddities.flatMap((oddity) => (oddity && ODD_VALUES[oddity]) ?? []);
  const oddLabels = has("special keys") ? SPECIAL_KEYS : isUntyped ? oddValues : [];

  const isLacking = lacks !== undefined && pick([false, true]);
  const hasNoElements = has("empty") || (lacks === "rows" && isLacking && pick([true, false]));
  const labels = ["a", "b", ...oddLabels];

  const elementOf = (v: unknown, id: number) => {
    if (elements === "values") return v;
    const tags = pick([[], [id], [id, 7]]);
    const record = { id, v, g: pick(labels), ok: pick([true, true, false]), tags };
    const isGap = isLacking && id < FALLBACK_ID && pick([true, false, false]);
    if (lacks === "elements" && isGap) return null;
    if (lacks !== "meta") return record;
    return { ...record, text: pick(TEXTS), meta: isGap ? undefined : { v } };
  };
  const oddElements = elements === "values" && has("special keys") ? SPECIAL_KEYS : oddValues;
  const list = (hasNoElements ? [] : draft.values).map((plain, id) => {
    const isOdd = oddElements.length > 0 && (draft.isOddThroughout || pick([true, false]));
    return elementOf(honouring(valueType, isOdd ? pick(oddElements) : plain, plain), id);
  });

  const contain = () => {
    if (lacks === "table" && isLacking) return null;
    const names = has("special keys") ? [...SPECIAL_KEYS, ...NAMES] : NAMES;
    if (container === "table") return Object.fromEntries(list.map((x, i) => [names[i], x]));
    if (isUntyped && has("Set")) return new Set(list);
    const fitsTypedArray = isUntyped && list.every((x) => typeof x === "number");
    return fitsTypedArray && has("typed array") ? Float64Array.from(list) : list;
  };
  const length = Math.max(0, list.length + (has("lengths") ? pick([-2, -1, 1, 2]) : 0));
  const ys: number[] = [];
  while (ys.length < length) ys.push(pick([1, 2, 3, -1]));
  return {
    xs: contain(),
    ys,
    rows: lacks === "rows" && !isLacking ? [ys] : [],
    size: pick(has("size") ? ODD_SIZES : [1, 2, 3]),
    limit: pick([2, 0, 4]),
    // With no element to compare it with, a loop does not read it.
    fallback:
      lacks === "rows" && isLacking && list.length === 0 && elements !== "values"
        ? null
        : elementOf(honouring(valueType, 4, 4), FALLBACK_ID),
    arrivals: pick([true, false]) ? [elementOf(honouring(valueType, 6, 6), FALLBACK_ID + 1)] : [],
    isLacking,
  };
}

export const hasUsualSize = ({ size }: Input): boolean => Number.isInteger(size) && size > 0;

export const isEmpty = (xs: unknown): boolean =>
  (xs instanceof Set ? xs.size : (Array.isArray(xs) ? xs : Object.keys(xs ?? {})).length) === 0;
