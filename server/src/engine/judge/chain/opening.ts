/** The expression that a chain starts from. */
import { Polynomial } from "../../terms/polynomial.ts";
import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import { isArray, isTestedPresent } from "../../evidence/guards.ts";
import {
  mayBeDomList,
  mayBeNode,
  mayBeOwnKind,
  mayBeSetOrMap,
  mayBeString,
} from "../../evidence/hints.ts";
import { hasHoles } from "../../evidence/holes.ts";
import { isArraySubclass } from "../../evidence/origins.ts";
import { isDoubtful } from "../../evidence/presence.ts";
import type { Spelling } from "../../libraries/spelling.ts";
import type { Access } from "../../loops/loop.ts";
import { firstListOf, type ShapeOf, type Source } from "../../loops/sources/source.ts";
import { isFunction, methodCall, type Node } from "../../syntax/ast.ts";
import { canThrow } from "../../syntax/throws.ts";
import { asMethod, isPath, lengthOwner, numberOf } from "../../terms/match.ts";
import {
  array,
  binary,
  cast,
  findTerms,
  literal,
  mentions,
  method,
  object,
  same,
  spread,
  variable,
  type Term,
} from "../../terms/term.ts";
import { isPresent } from "../../terms/type.ts";
import type { Trial } from "../trial.ts";

/** Code that gives elements, and what is known about it. */
export interface Elements {
  code: Term;
  holds: "array" | "iterable" | "unknown";
  /** It is the user's own list, so changing the result would change that. */
  isShared: boolean;
  access: Access;
  /** It may be an array with holes or of a class of its own, which its slices would share. */
  isOdd?: boolean;
}

export const freshArray = (code: Term): Elements => ({
  code,
  holds: "array",
  isShared: false,
  access: "iteration",
});

/** `isPaired`: each element is unpacked as `[key, value]`, which suggests a Map. */
export function elementsOf(trial: Trial, list: Term, access: Access, isPaired = false): Elements {
  const elements = elementsIfPresent(trial, list, access, isPaired);
  const { manner, over } = trial.subject.loop ?? {};
  if (manner !== "optional" || !same(list, over)) return elements;
  return same(elements.code, list)
    ? { ...elements, code: binary(elements.code, "??", array()) }
    : decline("the source may be missing");
}

function elementsIfPresent(trial: Trial, list: Term, access: Access, isPaired: boolean): Elements {
  const { file, site } = trial;
  const { kind, any, union, untyped, ownMethods } = trial.typeOf(list);
  // `A[] | B[]` fits no generic function, while `list ?? []` is one type to TypeScript.
  const isUnionOfLists = union && list.op !== "logical" && list.op !== "conditional";
  if (file.isTypeScript && isUnionOfLists) decline("the source is one of several types");
  const value = list.binding && file.scopes.constantValue(list.binding);
  if ((list.op === "name" && list.name === "this") || value?.type === "ThisExpression")
    decline("the source is an object of its own class");
  if (any || (untyped && file.isChecked && !file.isTypeScript))
    decline("the source has type any, which gives a callback no types");
  if (ownMethods && access !== "iteration" && access !== "spread")
    decline("the source has methods of its own");
  const as = (holds: Elements["holds"]): Elements => ({
    code: untyped && file.isTypeScript ? cast(list, " as any[]") : list,
    holds,
    isShared: true,
    access,
  });
  if (hasHoles(file, list)) {
    if (access === "method") decline("the source has holes, which the loop skips");
    if (access === "index" && kind === "unknown") hazard.mayNotBeArray(trial, list);
    return { ...as("iterable"), isOdd: true };
  }
  if (isArraySubclass(file, list))
    return access === "method"
      ? decline("the source is of a class of its own")
      : { ...as("iterable"), isOdd: true };
  if (isArray(file, list, site)) return as("array");
  // An index walks a string by code units, and iteration by code points.
  if (kind === "string" && access === "index")
    return freshArray(method(list, "split", literal("")));
  if (
    (kind === "iterable" || mayBeDomList(file, list)) &&
    access !== "iteration" &&
    access !== "spread"
  )
    return freshArray(method(variable("Array"), "from", list));
  if (/^(set|map|iterator|iterable|string)$/.test(kind))
    return { ...as("iterable"), isOdd: kind === "iterable" };
  if (kind !== "unknown") decline("the source is not a list");
  // The author spread it, so it need not be an array.
  if (access === "spread") return as("iterable");
  if (mayBeOwnKind(file, list) && !mayBeString(file, list) && !mayBeSetOrMap(file, list))
    return access === "iteration"
      ? as("iterable")
      : decline("the source is used as something other than an array");
  // Sets and Maps have a forEach too. `values` gives what it does for all three.
  const visit = methodCall(site);
  if (visit?.name === "forEach" && takesKey(visit.args[0]))
    decline("the source gives its callback keys, which an array does not");
  const isVisited =
    visit?.name === "forEach" &&
    isFunction(visit.args[0]) &&
    visit.args[0].params.length < 2 &&
    visit.receiver.end === list.node?.end;
  if (file.isTypeScript && isVisited && !asMethod(list, "map", "filter", "slice")) {
    hazard.mayNotBeCollection(trial, list);
    return { code: method(list, "values"), holds: "iterable", isShared: true, access: "iteration" };
  }
  // In TypeScript, an array method on some other iterable would not even compile.
  const mayBeOther =
    file.isTypeScript ||
    isPaired ||
    mayBeSetOrMap(file, list) ||
    mayBeString(file, list) ||
    mayBeDomList(file, list);
  if (access === "iteration" && mayBeOther) return as("iterable");
  if (access === "method" && mayBeSetOrMap(file, list)) decline("the source may be a Set or a Map");
  if (access === "method" && mayBeNode(file, list)) decline("the source may be a node of a tree");
  if (access !== "index" || !mayBeString(file, list)) return as("unknown");
  hazard.mayBeCodeUnits(trial, list);
  return as("iterable");
}

/** `(value, key) => …`, as for a Map, Headers or FormData. */
function takesKey(callback: Node | undefined): boolean {
  const second = isFunction(callback) ? callback.params[1] : undefined;
  return second?.type === "Identifier" && /^(key|name)$|(Key|Name)$/.test(second.name);
}

export function asArray(trial: Trial, elements: Elements): Elements {
  if (elements.holds === "iterable") return freshArray(array(spread(elements.code)));
  if (elements.holds === "unknown") hazard.mayNotBeArray(trial, elements.code);
  return elements;
}

/** Code to spread, or to give to a function that takes any iterable. */
export function asIterable(trial: Trial, { code, holds, access }: Elements): Term {
  if (holds === "unknown" && access !== "iteration") hazard.mayNotBeArray(trial, code);
  return code;
}

export const takesAsItIs = ({ iterates, slicesArrays }: Spelling, { isOdd }: Elements): boolean =>
  !!iterates && !(slicesArrays && isOdd);

export const asArgument = (trial: Trial, elements: Elements, spelling: Spelling): Term =>
  takesAsItIs(spelling, elements) ? asIterable(trial, elements) : asArray(trial, elements).code;

/** Opens a list or entries. Of entries, only the halves that `used` reads are fetched. */
export function openPlain(
  trial: Trial,
  { shape, access, inputs, numbers }: Source,
  used: Term[],
): { elements: Elements; kept: Source["inputs"] } {
  if (numbers) {
    const range = trial.choose("range");
    hazard.oddBounds(trial, numbers);
    const { from, until } = numbers;
    const gap = Polynomial.of(until).minus(from).integer;
    const isInOrder = gap === undefined ? numberOf(from) === 0 && !!lengthOwner(until) : gap >= 0;
    const step = range.countsDown && !isInOrder ? [literal(1)] : [];
    return { elements: freshArray(trial.apply(range, from, until, ...step)), kept: inputs };
  }
  if (shape.kind === "list")
    return {
      elements: within(
        trial,
        elementsOf(trial, shape.list, access, isPairPattern(inputs[0]!.target)),
        shape,
      ),
      kept: inputs,
    };
  if (shape.kind !== "entries") return decline("a range of numbers has no elements");
  const { owner, of } = shape;
  const read = inputs.filter((input) => used.some((term) => mentions(term, input.term)));
  const kept = read.length > 0 ? read : inputs.slice(0, 1);
  const part = kept.length === 2 ? "entries" : kept[0] === inputs[0] ? "keys" : "values";
  if (of === "map") {
    const code = part === "entries" ? owner : method(owner, part);
    return { elements: { code, holds: "iterable", isShared: true, access: "iteration" }, kept };
  }
  const type = trial.typeOf(owner);
  if (type.any || (type.untyped && trial.file.isTypeScript && part !== "keys"))
    decline("the source has type any, which gives a callback no types");
  const walked = trial.site.type === "ForInStatement" ? objectOfForIn(trial, shape) : owner;
  return { elements: freshArray(method(variable("Object"), part, walked)), kept };
}

/** `for…in` passes over null and undefined, on which `Object.entries` throws. */
function objectOfForIn(trial: Trial, { owner, inherited }: ShapeOf<"entries">): Term {
  const { file, site } = trial;
  if (inherited) hazard.inheritedKeysSkipped(trial, owner);
  const type = trial.typeOf(owner);
  if (isPresent(type) || owner.name === "this" || isTestedPresent(file, owner, site)) return owner;
  if (type.nullable || owner.id.includes("member:?.")) return binary(owner, "||", object([]));
  hazard.sourceMayBeMissing(trial, owner);
  return owner;
}

/** Leaves out the elements at either end that the loop did not visit. */
export function within(
  trial: Trial,
  whole: Elements,
  { skip, trim }: { skip: number; trim: number },
): Elements {
  if (skip === 0 && trim === 0) return whole;
  const bounds = [skip, ...(trim > 0 ? [-trim] : [])].map((bound) => literal(bound));
  return freshArray(method(asArray(trial, whole).code, "slice", ...bounds));
}

export const isPairPattern = (target: Node | undefined): boolean =>
  target?.type === "ArrayPattern" && target.elements.length === 2;

export function canWalkTwice(trial: Trial, source: Source): boolean {
  const list = firstListOf(source);
  return isPath(list) && !/^(iterator|iterable)$/.test(trial.typeOf(list).kind);
}

/** An iterator is used up by the first walk, and a call would be made again. */
export function requireWalkTwice(trial: Trial, source: Source): void {
  if (!canWalkTwice(trial, source)) decline("the source cannot be walked twice");
  if (trial.typeOf(firstListOf(source)).kind === "unknown")
    hazard.mayNotBeArray(trial, firstListOf(source));
}

/**
 * For a size or a list that the loop first evaluated at a step, and the rewrite evaluates before it
 * starts. True if some part of it may be missing.
 */
export function judgeUpFront(trial: Trial, value: Term, isRead = true): boolean {
  const { file, site } = trial;
  if (value.node && canThrow(file, value.node))
    decline("something that may throw would be evaluated too early");
  const ownersOf = (part: Term): Term[] =>
    part.op === "member" && part.name === "." ? [part.args[0]!, ...ownersOf(part.args[0]!)] : [];
  const owners = findTerms(value, ({ op }) => op === "member").flatMap(ownersOf);
  const missing = [...(isRead ? [value] : []), ...owners].find((part) =>
    isDoubtful(file, part, site),
  );
  if (missing) hazard.neededUpFront(trial, missing);
  return !!missing;
}
