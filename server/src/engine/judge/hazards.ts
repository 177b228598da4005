/**
 * Every way in which the code for a plan may differ from its loop, and the only source of caveats. Each
 * hazard names the input that shows it, and the evidence that rules it out. A fix that meets none is safe.
 */
import { decline } from "../decline.ts";
import { isNonEmpty, isPositiveInteger } from "../evidence/guards.ts";
import { comesFrom } from "../evidence/origins.ts";
import { isProven } from "../evidence/presence.ts";
import type { Extreme } from "../idioms/extremes/ordering.ts";
import { phrase, aKey, theLists, type Phrase } from "../idioms/phrase.ts";
import type { Chain } from "../idioms/plan.ts";
import type { Spelling } from "../libraries/spelling.ts";
import type { Sorting } from "../loops/sorting.ts";
import { isWholeList, type Source } from "../loops/sources/source.ts";
import { methodCall, type Node } from "../syntax/ast.ts";
import { purityOf } from "../syntax/effects.ts";
import { isNullish, lengthOwner, propertyName } from "../terms/match.ts";
import { Polynomial } from "../terms/polynomial.ts";
import { findTerms, readsInput, type Term } from "../terms/term.ts";
import { isOrdered, isPresent } from "../terms/type.ts";
import type { CaveatId } from "../types.ts";
import type { MovedRead } from "./order/events.ts";
import { Trial } from "./trial.ts";

function raise({ caveats }: Trial, id: CaveatId, sentence: Phrase): void {
  caveats.set(id, [...(caveats.get(id) ?? []), sentence]);
}

/** The same for something ordinary that only cannot be seen. */
function assume(trial: Trial, id: CaveatId, sentence: Phrase): void {
  raise(trial, id, sentence);
  trial.assumed.add(sentence);
}

// ties

/** Two elements with equal keys, where the old code kept the later one. */
export function lastTieKept(trial: Trial): void {
  raise(trial, "ties", phrase`a tie now picks the first`);
}

/** Equal values cannot be told apart, unless they are two Date objects. */
export function lastEqualValueKept(trial: Trial, value: Term): void {
  if (trial.typeOf(value).kind === "date")
    raise(trial, "ties", phrase`of equal dates, the first is now the result`);
}

/** Equal keys, for a comparator that never gives 0. */
export function unstableSort(trial: Trial): void {
  raise(trial, "ties", phrase`equal elements now keep their order`);
}

// empty

const hasElements = ({ file, site }: Trial, { shape }: Source): boolean =>
  shape.kind === "list" && shape.trim === 0 && isNonEmpty(file, shape.list, site);

/** An empty list, where the old code read into its first element. */
export function threwIfEmpty(trial: Trial, source: Source): void {
  const { manner, seed, form } = trial.subject.loop ?? {};
  const gaveUndefined = manner === "lodash" && form === "reduce" && !seed;
  if (!gaveUndefined && !hasElements(trial, source))
    raise(trial, "empty", phrase`an empty list no longer throws`);
}

/** An empty list, and a seed, size or partner list that is missing: the loop only needed that for a step. */
export function neededUpFront(trial: Trial, value: Term): void {
  raise(trial, "empty", phrase`${value} has to be there even if the list is empty`);
}

/** A list that leaves a `do…while` nothing to walk, whose body ran once all the same. */
export function firstStepLost(trial: Trial, source: Source): void {
  if (
    !isWholeList(source) ||
    !trial.subject.loop!.counter!.first.equals(0) ||
    !hasElements(trial, source)
  )
    raise(trial, "empty", phrase`the body no longer runs once when there is nothing to walk`);
}

/** No list at all, for which `?.` gave undefined. */
export function missingListGivesNull(trial: Trial, list: Term): void {
  raise(trial, "empty", phrase`if ${list} is missing, the result is now null, not undefined`);
}

/** An owner that is there and lacks the list, as `owner?.list.forEach` only asked for the first. */
export function missingListPassed(trial: Trial, list: Term): void {
  const owner = list.op === "member" ? trial.typeOf(list.args[0]!) : undefined;
  const own = owner?.field?.(propertyName(list));
  if (!own || !isPresent(own)) raise(trial, "empty", phrase`a missing ${list} no longer throws`);
}

/** No elements, where the old code still made one run. */
export function runOfNothing(trial: Trial, { source, stages }: Chain): void {
  if (stages.length > 0 || !hasElements(trial, source))
    raise(trial, "empty", phrase`an empty list now gives no run at all`);
}

// missing-key

/** A key that is neither less, equal nor greater than another. `sentinel`: a seed that no key may beat. */
export function unorderedKey(trial: Trial, key: Term, sentinel?: Term): void {
  if (!isOrdered(trial.typeOf(key))) missingKey(trial, key, sentinel);
}

/** The same where a type cannot help, as the old code treats the two sides differently. */
export function missingKey(trial: Trial, key: Term, sentinel?: Term): void {
  const type = trial.typeOf(key);
  // Text compared with a number is NaN.
  const isMixed = type.kind === "unknown" || type.kind === "mixed";
  const missing = isMixed
    ? "NaN, missing or of mixed types"
    : isPresent(type)
      ? "NaN"
      : "NaN, null or undefined";
  const orElse = sentinel ? phrase`, or is always ${sentinel}` : "";
  raise(trial, "missing-key", phrase`the result can differ if ${aKey(key)} is ${missing}${orElse}`);
}

/** Text or null that ties with the number that it stands for, so that it matters which of the two is kept. */
export function seedOfOtherType(trial: Trial, seed: Term, value: Term): void {
  const { kind } = trial.typeOf(value);
  const own = trial.typeOf(seed);
  if (kind !== "unknown" && (own.kind !== kind || own.nullable === true))
    raise(trial, "missing-key", phrase`${seed} has to be a ${kind}`);
}

/** A held value that the loop took for "nothing yet", so that the next element won whatever its key. */
export function heldValueResets(trial: Trial, when: Extreme["resets"][number]["when"]): void {
  const what = { falsy: 'a 0, "" or null', nullish: "a null", seed: "a value equal to the seed" }[
    when
  ];
  raise(trial, "missing-key", phrase`${what} no longer counts as nothing found yet`);
}

/** A smallest or largest value that is null, which `??` replaces. */
export function missingValueReplaced(trial: Trial, value: Term, fallback: Term): void {
  if (!isPresent(trial.typeOf(value)))
    raise(trial, "missing-key", phrase`a missing ${aKey(value)} now gives ${fallback}`);
}

/** A chosen element that is null or undefined, which `??` replaces. */
export function missingElementReplaced(trial: Trial, element: Term, fallback: Term): void {
  const isNullEitherWay = isNullish(fallback) && trial.typeOf(element).nullable === true;
  const sentence = isNullEitherWay
    ? phrase`an element that is undefined now gives null`
    : phrase`an element that is null or undefined now gives ${{ code: fallback, orElse: "the fallback" }}`;
  raise(trial, "missing-key", sentence);
}

/** A chosen element that is undefined, which is also what the function gives for none. */
export function undefinedElementChosen(trial: Trial): void {
  raise(trial, "missing-key", phrase`an element that is undefined now counts as none`);
}

/** A winner that is null, whose field the old code read with `.` and the new code reads with `?.`. */
export function missingWinnerPassed(trial: Trial): void {
  const { source, ending } = trial.plan.chains[0]!;
  const keys = ending.kind === "extreme-element" ? [ending.extreme.key] : [];
  if (!isProven(trial.file, source.inputs[0]!.term, "present", [], keys))
    raise(trial, "missing-key", phrase`it may no longer throw if the winner is null or undefined`);
}

/** A hit whose value is null, past which the old search went on. */
export function searchWentOn(trial: Trial, value: Term): void {
  raise(trial, "missing-key", phrase`the search now stops even if ${value} is null or undefined`);
}

/** A first key that equals the seed of the variable for the previous key. */
export function firstKeyIsSeed(trial: Trial, key: Term | undefined, seed: Term): void {
  if (key && isNullish(seed) && isPresent(trial.typeOf(key))) return;
  raise(
    trial,
    "missing-key",
    phrase`the first run differs if ${key ? aKey(key) : "its key"} is ${seed}`,
  );
}

/** A last key that is undefined, as is what the loop compared it with past the end of the list. */
export function lastKeyIsUndefined(trial: Trial, key: Term | undefined): void {
  if (key && isPresent(trial.typeOf(key))) return;
  const what = key ? aKey(key) : "its key";
  raise(trial, "missing-key", phrase`the last run differs if ${what} is undefined`);
}

/** A missing addend, which `+` turns into 0 or NaN, and some functions skip. */
export function missingAddend(
  trial: Trial,
  addend: Term,
  { missing, startsFromFirst }: Spelling,
): void {
  if ((missing || startsFromFirst) && !isPresent(trial.typeOf({ ...addend, casts: undefined })))
    raise(
      trial,
      "missing-key",
      phrase`the total can differ if ${aKey(addend)} is null or undefined`,
    );
}

/** An undefined key, for a function that makes no entry for it. */
export function undefinedKeyDropped(trial: Trial, key: Term, { missing }: Spelling): void {
  if (missing === "drops-undefined" && !isPresent(trial.typeOf({ ...key, casts: undefined })))
    raise(trial, "missing-key", phrase`an element is now dropped if ${aKey(key)} is undefined`);
}

/** NaN, which `===` never finds and a Set does. */
export function keyMayBeNaN(trial: Trial, key: Term): void {
  const type = trial.typeOf(key);
  if (/^(unknown|number|mixed)$/.test(type.kind) && !isOrdered(type))
    raise(trial, "missing-key", phrase`the result differs if ${aKey(key)} is NaN`);
}

/** A missing value, which only one side reads from: behind a filter, or past the element that decides. */
export function readForOtherElements(trial: Trial, { missing, isLost, isGained }: MovedRead): void {
  const when = isLost && isGained ? "now, or no longer," : isLost ? "no longer" : "now";
  const quoted = { code: missing, orElse: "a part of an element" };
  const sentence = phrase`it may ${when} throw if ${quoted} is null or undefined`;
  raise(trial, "missing-key", sentence);
}

// key-type

/** Text, where one side of the rewrite does arithmetic and the other does not. */
export function mayNotBeNumber(trial: Trial, key: Term): void {
  if (trial.typeOf(key).kind === "unknown")
    raise(trial, "key-type", phrase`${aKey(key)} has to be a number`);
}

/** "10" and "9", which the old code compared as numbers. */
export function coercedKey(trial: Trial, key: Term): void {
  if (/^(string|mixed)$/.test(trial.typeOf(key).kind))
    decline("the keys are text that was compared as numbers");
  mayNotBeNumber(trial, key);
}

/** "a" and "B", which `localeCompare` puts in another order than `<` does. */
export function collatedKey(
  trial: Trial,
  { key, collates }: Pick<Extreme, "key" | "collates">,
): void {
  if (collates)
    raise(
      trial,
      "key-type",
      phrase`${aKey(key)} has to be text that every locale orders alike, such as an ISO date`,
    );
}

/** A truthy value other than `true`, which the old flag kept as it was. */
export function mayNotBeBoolean(trial: Trial, flag: Term): void {
  raise(trial, "key-type", phrase`${flag} has to be a boolean`);
}

/** 1 and "1", which are one property name. */
export function keysWereText(trial: Trial, key: Term): void {
  const { kind, nullable } = trial.typeOf(key);
  if (kind === "number" && !nullable) return;
  if (!/^(unknown|string|number)$/.test(kind)) decline("the keys were compared as text");
  if (kind === "unknown")
    raise(trial, "key-type", phrase`a number and its text now count as different keys`);
  assume(trial, "object-keys", phrase`${aKey(key)} must not be __proto__ or constructor`);
}

// not-array

/** A Set, iterator, string or typed array, or an object with a method of the same name. */
export function mayNotBeArray(trial: Trial, list: Term): void {
  assume(
    trial,
    "not-array",
    phrase`${{ code: { ...list, casts: undefined }, orElse: "the source" }} has to be an array`,
  );
}

/** An array of characters, whose slices are not text. */
export function mayNotBeText(trial: Trial, text: Term): void {
  if (trial.typeOf(text).kind !== "string")
    assume(trial, "not-array", phrase`${text} has to be a string`);
}

/** Null or undefined, which `for…in` passes over. */
export function sourceMayBeMissing(trial: Trial, source: Term): void {
  raise(trial, "not-array", phrase`it now throws if ${source} is null or undefined`);
}

/** An object that has a `forEach` and no `values`. */
export function mayNotBeCollection(trial: Trial, list: Term): void {
  assume(trial, "not-array", phrase`${list} has to be an array, a Set or a Map`);
}

/** A string, which an index walks by code units and iteration by code points. */
export function mayBeCodeUnits(trial: Trial, list: Term): void {
  raise(trial, "not-array", phrase`an emoji in ${list} is now one item, not two`);
}

// lengths and size

export function unequalLengths(trial: Trial, lists: Term[], { length }: Spelling): void {
  const now = length === "longest" ? "longer" : "shorter";
  raise(trial, "lengths", phrase`if ${theLists(lists)} differ in length, the ${now} now decides`);
}

/** A size of 0, 1.5 or -1, on which the functions throw or round. */
export function oddSize(trial: Trial, size: Term): void {
  if (!isPositiveInteger(trial.file, size, trial.site))
    raise(trial, "size", phrase`${size} has to be a positive integer`);
}

/** Bounds that are negative, past the end or out of order, which `slice` reads in a way of its own. */
export function sliceOutOfRange(trial: Trial, list: Term): void {
  raise(
    trial,
    "size",
    phrase`the bounds have to lie within ${list}, and mark out at least one element`,
  );
}

/** Bounds that are text, fractions or endless, which each `range` takes in a way of its own. */
export function oddBounds(trial: Trial, { from, until }: NonNullable<Source["numbers"]>): void {
  const isWhole = (bound: Term): boolean => {
    const { integer, base } = Polynomial.of(bound);
    return (
      integer !== undefined ||
      (!!lengthOwner(base) && trial.typeOf(lengthOwner(base)!).kind === "array")
    );
  };
  for (const bound of [from, until].filter((one) => !isWhole(one)))
    raise(trial, "size", phrase`${bound} has to be a whole number`);
}

/** One position, outside the list. The loop had nothing to compare it with, and a function may read its key. */
export function loneNumberOutside(
  trial: Trial,
  { from, until }: NonNullable<Source["numbers"]>,
  key: Term,
): void {
  const [read] = findTerms(
    key,
    ({ op, name, args: [owner] }) =>
      op === "member" && name === "." && owner!.op === "member" && readsInput(owner!.args[1]!),
  );
  if (read && (Polynomial.of(until).minus(from).integer ?? 0) < 2)
    raise(
      trial,
      "size",
      phrase`${read.args[0]!} has to be there even if only one position is tried`,
    );
}

/** No elements, where the size is a share of their number, and so 0. */
export function sizeOfNothing(trial: Trial, list: Term, size: Term): void {
  if (!isNonEmpty(trial.file, list, trial.site) && !isPositiveInteger(trial.file, size, trial.site))
    raise(trial, "empty", phrase`it may now throw if ${list} is empty, as ${size} is then 0`);
}

/** A count of 2.5, which a loop rounds up and a length down. */
export function fractionalCount(trial: Trial, count: Term): void {
  raise(trial, "size", phrase`${count} has to be a whole number`);
}

// object-keys

/** A key that every plain object already has. */
export function inheritedKey(trial: Trial, key: Term, special = "__proto__ or constructor"): void {
  const { kind, members } = trial.typeOf(key);
  // A union of string literals lists its keys.
  const isListed =
    kind === "string" && members?.every(({ tag = "" }) => !(tag in Object.prototype));
  const hasOwnPrefix = /^`[^$`]/.test(key.node ? trial.file.textOf(key.node) : "");
  if (/^(number|bigint|boolean)$/.test(kind) || isListed || hasOwnPrefix) return;
  assume(trial, "object-keys", phrase`${aKey(key)} must not be ${special}`);
}

/** Two equal dates, which a Map keeps apart. */
export function internedKeys(trial: Trial, { internsKeys }: Spelling): void {
  if (internsKeys)
    raise(
      trial,
      "object-keys",
      phrase`the result is now an InternMap, in which equal dates are one key`,
    );
}

export function prototypeLost(trial: Trial): void {
  raise(trial, "object-keys", phrase`the result now has no prototype`);
}

/** An object whose prototype has keys, which `for…in` also walks. */
export function inheritedKeysSkipped(trial: Trial, owner: Term): void {
  const { file } = trial;
  const inherits = (origin: Node): true | undefined => {
    const view = methodCall(origin);
    const isCreated = view?.name === "create" && file.scopes.isGlobal(view.receiver, "Object");
    return (isCreated && view.args.some((parent) => file.textOf(parent) !== "null")) || undefined;
  };
  if (owner.node && comesFrom(file, owner.node, inherits)) decline("the source inherits keys");

  if (trial.typeOf(owner).kind !== "object")
    assume(trial, "object-keys", phrase`${owner} must have no inherited keys`);
}

// calls

/** A function that cannot be seen into, and that counts or logs its calls. */
export function movedCall(trial: Trial, name: string): void {
  const short = name.length > 40 ? name.split(".").at(-1)! : name;
  raise(trial, "calls", phrase`${short} is called in another order or another number of times`);
}

/** The same in a key that the old code computed twice, once for the extreme and once to find it. */
export function recomputedKey(trial: Trial, key: Term): void {
  const purity = key.node ? purityOf(trial.file, key.node) : "pure";
  if (purity === "effect") decline("the key has an effect");
  if (purity === "unknown")
    raise(trial, "calls", phrase`${key} may be computed another number of times`);
}

/** A call that adds to the list or takes from it, which a loop sees and a copy does not. */
export function listChangedByCall(trial: Trial, list: Term): void {
  raise(trial, "calls", phrase`a change to ${list} on the way is no longer noticed`);
}

/** Other code that adds to the list or takes from it while the loop waits. */
export function listChangedInPause(trial: Trial, list: Term): void {
  raise(trial, "calls", phrase`a change to ${list} while the loop waits is no longer noticed`);
}

/** A setter, a call or a `catch` that sees the field while the search goes on. */
export function fieldSetOnce(trial: Trial, name: string): void {
  raise(trial, "calls", phrase`${name} is now set only once, at the end`);
}

/** A batch's handler that changes elements which are still to come. */
export function readAhead(trial: Trial): void {
  raise(trial, "calls", phrase`every element is now read before the first batch is handled`);
}

// mutation and rounding

/** A call that gives an array which something else holds too. */
export function sortedInPlace(trial: Trial, { sorts, list, stays }: Sorting): void {
  // The `pop` that suggested an array goes with the sort.
  if (stays && trial.typeOf(list).kind === "unknown") mayNotBeArray(trial, list);
  if (sorts === "unseen")
    raise(trial, "mutation", phrase`the array from ${list} is no longer sorted in place`);
}

/** 0.1, 0.2 and 0.3, whose sum depends on their order. */
export function reorderedSum(trial: Trial, ...parts: Term[]): void {
  if (!parts.every((part) => isOrdered(trial.typeOf(part))))
    raise(trial, "rounding", phrase`fractions are added in another order`);
}
