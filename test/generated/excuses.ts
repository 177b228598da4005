import type { CaveatId } from "../../server/src/engine/index.ts";
import type { Aspect, Behaviour } from "./execute.ts";
import { hasUsualSize, isEmpty, SPECIAL_KEYS, type Input } from "./inputs.ts";
import type { Sightings } from "./probe.ts";
import type { Program } from "./programs/program.ts";
import { isSame } from "./sameness.ts";
import { snapshot } from "./snapshot.ts";

export interface Difference extends Sightings {
  aspect: Aspect;
  program: Program;
  input: Input;
  before: Behaviour;
  after: Behaviour;
  /** What the fix's caveats say. */
  sentences: string[];
}

const isMissing = (value: unknown) => value == null || Number.isNaN(value);
const isLess = (a: unknown, b: unknown) => (a as number) < (b as number);
const isLevel = (a: unknown, b: unknown) => !isLess(a, b) && !isLess(b, a);
const isSpecial = (key: unknown) => SPECIAL_KEYS.includes(key as string);

function hasTie({ keys, rivals, program }: Difference): boolean {
  const { extreme } = program.facts;
  const all = [...keys, ...rivals].filter((key) => key !== undefined && !Number.isNaN(key));
  // Text and numbers together are in no one order, so any tie among them may decide.
  const isMixed = new Set(all.map((key) => typeof key)).size > 1;
  const decides = (key: unknown) =>
    extreme === undefined ||
    isMixed ||
    (extreme !== "max" && !all.some((other) => isLess(other, key))) ||
    (extreme !== "min" && !all.some((other) => isLess(key, other)));
  return all.some((key, i) => decides(key) && all.some((b, j) => i !== j && isLevel(key, b)));
}

function hasMissingKey({ keys, kept, rivals, program, input, walked }: Difference): boolean {
  // The first element of an empty list is missing too, but that is what `empty` is for.
  if (isEmpty(input.xs) && walked.isEmpty) return false;
  const isAllSentinels = keys.length > 0 && keys.every((key) => key === program.facts.sentinel);
  const isMixed = new Set([...keys, ...rivals].map((key) => typeof key)).size > 1;
  const isTakenForNone = program.facts.takesFalsyKeyForNone === true && keys.includes("");
  return (
    isAllSentinels || isMixed || isTakenForNone || [...keys, ...kept, ...rivals].some(isMissing)
  );
}

function isRoundingError({ aspect, before, after }: Difference): boolean {
  return isSame(before[aspect], after[aspect], 1e-9);
}

/** The loop's variables hold its result, unless a throw left them half done. */
const isResult = ({ aspect, before }: Difference) =>
  aspect === "result" || (aspect === "outer state" && !before.throws);

const isOutcome = (it: Difference) =>
  isResult(it) || it.aspect === "throws" || it.aspect === "prototype";

/** What follows from calling an opaque function differently. A visible effect never does. */
function followsFromCalls(it: Difference): boolean {
  const { aspect, before, after, program } = it;
  const { readsUnseenEffect = false, hasUnseenEffectOnArguments = false } = program.facts;
  if (aspect === "calls") return true;
  if (aspect === "arguments") return hasUnseenEffectOnArguments;
  if (aspect !== "throws") return isResult(it) && readsUnseenEffect;
  return (before.isThrowUnseen || after.isThrowUnseen) && !isSame(before.calls, after.calls);
}

function hasSpecialKey(it: Difference): boolean {
  return [...it.keys, ...Object.keys(it.input.xs ?? {})].some(isSpecial);
}

const isOtherCollection = ({ program: { shape, facts }, input }: Difference) =>
  shape.container === "list" && !facts.makesOwnArray && !Array.isArray(input.xs);

/** No caveat's id stands for a null table, so only a sentence about it counts. */
const isNamedNull = ({ aspect, input, sentences }: Difference) =>
  aspect === "throws" &&
  input.xs === null &&
  sentences.some((sentence) => /\bxs is null/.test(sentence));

/** The list of a program that pauses is the only thing that changes meanwhile. */
const isNamedGrowth = ({ aspect, program, before, input, sentences }: Difference) =>
  !!program.facts.pauses &&
  // Only an element that arrived can have made the loop throw where the copy does not.
  (aspect !== "throws" || (!!before.throws && input.arrivals.length > 0)) &&
  sentences.some((sentence) => /^a change to \w+ while the loop waits/.test(sentence));

const NO_LONGER_THROWS = /no longer,? throw if .+\.meta is null/;
const NOW_THROWS = /now(, or no longer,)? throw if .+\.meta is null/;

/** A throw that is lost or gained, for an element that lacks the very part which the sentence names. */
const isNamedThrow = ({ aspect, before, input, sentences }: Difference) =>
  // A loop that threw there also left undone all that came after.
  (aspect === "throws" || !!before.throws) &&
  sentences.some((sentence) => (before.throws ? NO_LONGER_THROWS : NOW_THROWS).test(sentence)) &&
  elementsOf(input.xs).some((element) => element?.meta == null);

/** The same for a second list that is not there. */
const isNamedLostList = ({ aspect, before, input, sentences }: Difference) =>
  aspect === "throws" &&
  !!before.throws &&
  isEmpty(input.rows) &&
  sentences.some((sentence) => /rows\[0\] (has to be there|is null)/.test(sentence));

/** A flag that held a truthy or falsy value, and is now the boolean for it. */
const isNamedCoercion = (it: Difference) =>
  isResult(it) &&
  it.sentences.some((sentence) => sentence.endsWith("has to be a boolean")) &&
  it.keys.some((key) => typeof key !== "boolean");

/** A hit that is undefined, for which the code after a hit no longer runs. */
const isNamedMiss = ({ kept, sentences }: Difference) =>
  kept.includes(undefined) && sentences.includes("an element that is undefined now counts as none");

/** All that the body of a `do…while` did with no element. */
const isNamedLostStep = ({ input, sentences }: Difference) =>
  isEmpty(input.xs) &&
  sentences.some((sentence) => sentence.startsWith("the body no longer runs once"));

/** What is no array has no length, so a bound that is worked out from it is NaN. */
const isNamedLostBound = ({ aspect, input, sentences }: Difference) =>
  aspect === "throws" &&
  !Array.isArray(input.xs) &&
  sentences.some((sentence) => /xs\.length.* has to be a whole number/.test(sentence));

/** What is no array has no length, so its only position is 0, and nothing is there. */
const isNamedLonePosition = ({ aspect, input, sentences }: Difference) =>
  aspect === "throws" &&
  !Array.isArray(input.xs) &&
  sentences.some((sentence) => sentence.endsWith("even if only one position is tried"));

/** The same entries, in the subclass of Map that the sentence names. */
const isNamedSubclass = ({ aspect, before, after, sentences }: Difference) =>
  sentences.some((sentence) => sentence.includes("InternMap")) &&
  snapshot(before[aspect]) === snapshot(after[aspect]).replaceAll("InternMap", "Map");

/** An addend that is NaN although the keys that it is made of are not, as with Infinity - Infinity. */
const isNamedNaNAddend = ({ aspect, before, sentences }: Difference) =>
  aspect === "result" &&
  Number.isNaN(before.result) &&
  sentences.some((sentence) => /^the result can differ if .* is NaN/.test(sentence));

const elementsOf = (xs: unknown) => (xs instanceof Set ? [...xs] : Object.values(xs ?? {}));

/** Whether each caveat names a difference: both the data, and what it may change. */
export const EXCUSES: Record<CaveatId, (difference: Difference) => boolean> = {
  // The other of two equal elements may lack what is read of the winner.
  ties: (it) => (isResult(it) || (it.aspect === "throws" && it.input.isLacking)) && hasTie(it),
  empty: (it) =>
    (isOutcome(it) && (isEmpty(it.input.xs) || it.walked.isEmpty || isNamedLostList(it))) ||
    isNamedLostStep(it),
  "missing-key": (it) =>
    ((isOutcome(it) || it.aspect === "calls") && hasMissingKey(it)) ||
    isNamedThrow(it) ||
    isNamedMiss(it) ||
    isNamedNaNAddend(it) ||
    isNamedLostList(it),
  "key-type": (it) =>
    (isOutcome(it) && [...it.keys, ...it.rivals].some((key) => typeof key !== "number")) ||
    isNamedCoercion(it),
  "not-array": (it) => isOtherCollection(it) || isNamedNull(it),
  lengths: ({ walked }) => walked.differsInLength,
  size: (it) => !hasUsualSize(it.input) || isNamedLonePosition(it) || isNamedLostBound(it),
  "object-keys": (it) =>
    it.aspect === "prototype" || (isOutcome(it) && hasSpecialKey(it)) || isNamedSubclass(it),
  calls: (it) => followsFromCalls(it) || isNamedGrowth(it),
  mutation: ({ aspect }) => aspect === "arguments",
  rounding: (it) => isResult(it) && isRoundingError(it),
};
