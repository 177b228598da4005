import type { CaveatId } from "../../server/src/engine/index.ts";
import type { Aspect, Behaviour } from "./execute.ts";
import { hasUsualSize, SPECIAL_KEYS, type Input } from "./inputs.ts";
import type { Sightings } from "./probe.ts";
import type { Program } from "./programs/program.ts";

export interface Difference extends Sightings {
  aspect: Aspect;
  program: Program;
  input: Input;
  before: Behaviour;
  after: Behaviour;
}

const isMissing = (value: unknown) => value == null || Number.isNaN(value);
const isLess = (a: unknown, b: unknown) => (a as number) < (b as number);
const isLevel = (a: unknown, b: unknown) => !isLess(a, b) && !isLess(b, a);
const isSpecial = (key: unknown) => SPECIAL_KEYS.includes(key as string);

function hasTie({ keys, rivals, program }: Difference): boolean {
  const { extreme } = program.facts;
  const all = [...keys, ...rivals].filter((key) => key !== undefined && !Number.isNaN(key));
  const decides = (key: unknown) =>
    extreme === undefined ||
    (extreme !== "max" && !all.some((other) => isLess(other, key))) ||
    (extreme !== "min" && !all.some((other) => isLess(key, other)));
  return all.some((key, i) => decides(key) && all.some((b, j) => i !== j && isLevel(key, b)));
}

function hasMissingKey({ keys, kept, rivals, program, input }: Difference): boolean {
  // The first element of an empty list is missing too, but that is what `empty` is for.
  if (isEmpty(input)) return false;
  const isAllSentinels = keys.length > 0 && keys.every((key) => key === program.facts.sentinel);
  const isMixed = new Set([...keys, ...rivals].map((key) => typeof key)).size > 1;
  const isTakenForNone = program.facts.takesFalsyKeyForNone === true && keys.includes("");
  return (
    isAllSentinels || isMixed || isTakenForNone || [...keys, ...kept, ...rivals].some(isMissing)
  );
}

function isEmpty({ xs }: Input): boolean {
  return (xs instanceof Set ? xs.size : Object.keys(xs as object).length) === 0;
}

function isRoundingError({ before: { value: a }, after: { value: b } }: Difference): boolean {
  return typeof a === "number" && typeof b === "number" && Math.abs(a - b) < 1e-9;
}

const isOutcome = ({ aspect }: Difference) => aspect !== "calls" && aspect !== "arguments";

/** Whether each caveat names a difference: both the data, and what it may change. */
export const EXCUSES: Record<CaveatId, (difference: Difference) => boolean> = {
  ties: (it) => it.aspect === "result" && hasTie(it),
  empty: (it) => isOutcome(it) && isEmpty(it.input),
  "missing-key": (it) => it.aspect !== "arguments" && hasMissingKey(it),
  "key-type": (it) =>
    isOutcome(it) && [...it.keys, ...it.rivals].some((key) => typeof key !== "number"),
  "not-array": ({ program, input }) =>
    program.shape.container === "list" && !Array.isArray(input.xs),
  lengths: ({ input }) => (input.xs as unknown[]).length !== (input.ys as unknown[]).length,
  size: ({ input }) => !hasUsualSize(input),
  "object-keys": (it) =>
    it.aspect === "prototype" ||
    (isOutcome(it) && [...it.keys, ...Object.keys(it.input.xs as object)].some(isSpecial)),
  // The opaque functions only log, so calling them differently cannot change the result.
  calls: ({ aspect }) => aspect === "calls",
  mutation: ({ aspect }) => aspect === "arguments",
  rounding: (it) => it.aspect === "result" && isRoundingError(it),
};
