/** The ways in which a loop keeps only the first element with each key. */
import { isIdle, oneAppended, onlyEffect, onlyUpdate, type Path } from "../../loops/paths.ts";
import { onlyState, type Pipeline, type Stage } from "../../loops/pipeline.ts";
import { firstListOf, isWholeList } from "../../loops/sources/source.ts";
import type { State } from "../../loops/state.ts";
import { contains, type Node } from "../../syntax/ast.ts";
import { isExported } from "../../syntax/flow.ts";
import { simplify, truthOf } from "../../terms/logic.ts";
import {
  asCopy,
  asEquality,
  asMethod,
  asPresenceTest,
  isEmptyArray,
  isEmptyNew,
  numberOf,
  otherOperand,
} from "../../terms/match.ts";
import { readTerm } from "../../terms/read.ts";
import {
  INDEX,
  literal,
  mentions,
  readsState,
  replaceTerm,
  same,
  type Term,
} from "../../terms/term.ts";
import type { Uniqueness } from "../endings.ts";
import { askedKey, containerOf, ENTRY, keyedOf } from "./keyed.ts";

export interface Distinct extends Uniqueness {
  result: State;
  stages: readonly Stage[];
}

export function distinctOf(pipeline: Pipeline): Distinct | undefined {
  return intoSet(pipeline) ?? unlessSeen(pipeline) ?? atFirstIndex(pipeline);
}

const onlyAppended = (state: State, next: Term | undefined): Term | undefined => {
  const item = oneAppended(state.term, next);
  return item && !readsState(item) ? item : undefined;
};

function intoSet(pipeline: Pipeline): Distinct | undefined {
  const result = onlyState(pipeline);
  const effect = onlyEffect(pipeline.core);
  if (!result || !isEmptyNew(result.seed, "Set") || effect?.kind !== "add") return undefined;
  const { target, value } = effect;
  const { stages } = pipeline;
  return same(target, result.term)
    ? { result, key: value, value, stages, compares: "set", isSet: true }
    : undefined;
}

interface Membership {
  /** Given what a list holds for an element, the key that is looked for. */
  keyFor(held: Term): Term | undefined;
  compares: Distinct["compares"];
  /** The test's answer for a key that has been seen. */
  whenSeen: boolean;
}

/** Reads `list.includes(x)`, `list.indexOf(x) < 0`, `list.some((y) => y.id === x.id)` and their kin. */
function membership(test: Term, list: Term): Membership | undefined {
  const presence = asPresenceTest(test);
  const direct = asMethod(presence.subject, "includes", "some", "find");
  const position =
    test.op === "binary" && numberOf(test.args[1]) !== undefined
      ? asMethod(test.args[0], "indexOf", "findIndex")
      : undefined;
  const view = direct ?? position;
  if (!view || !same(view.receiver, list) || view.args.length !== 1) return undefined;
  const given = (index: number): boolean | undefined =>
    position && truthOf(simplify(replaceTerm(test, test.args[0]!, literal(index)), {}));
  // `indexOf(x) > 0` would let the first element through twice.
  const asksOnlyIfThere = given(-1) !== given(0) && [1, 99].every((at) => given(at) === given(0));
  if (position && !asksOnlyIfThere) return undefined;
  const sought = view.args[0]!;
  return {
    whenSeen: position ? given(0)! : presence.whenPresent,
    compares: view.name === "includes" ? "set" : "strict",
    keyFor: (held) =>
      /^(includes|indexOf)$/.test(view.name)
        ? same(sought, held)
          ? sought
          : undefined
        : comparedKey(sought, held),
  };
}

/** The `x.id` of `(y) => y.id === x.id`, if that makes the same of `held` on both sides. */
function comparedKey(callback: Term, held: Term): Term | undefined {
  const [parameter, body] =
    callback.op === "lambda" && callback.args.length === 2 ? callback.args : [];
  const equality = body && asEquality(body);
  if (!parameter || !equality?.equal || !equality.strict) return undefined;
  const theirs = equality.sides.find((side) => mentions(side, parameter));
  const own = theirs && otherOperand(equality.sides, theirs);
  return own && !mentions(own, parameter) && same(replaceTerm(theirs, parameter, held), own)
    ? own
    : undefined;
}

function unlessSeen({ states, core, stages }: Pipeline): Distinct | undefined {
  if (core.kind !== "fork" || isIdle(core.yes) === isIdle(core.no) || states.length > 2)
    return undefined;
  const whenSeen = isIdle(core.yes);
  const leaf = whenSeen ? core.no : core.yes;
  const seen = states.find(({ term }) => mentions(core.test, term));
  const result = states.find((state) => state !== seen) ?? seen;
  if (leaf.kind !== "path" || leaf.exit !== "next") return undefined;
  if (!seen || !result || !isEmptyArray(result.seed)) return undefined;
  const value = onlyAppended(result, leaf.updates.get(result));
  if (!value || (seen !== result && seen.isLive)) return undefined;

  if (isEmptyArray(seen.seed)) {
    const found = membership(core.test, seen.term);
    const held = onlyAppended(seen, leaf.updates.get(seen));
    const key =
      held && found?.whenSeen === whenSeen && leaf.effects.length === 0
        ? found.keyFor(held)
        : undefined;
    return key && { result, key, value, stages, compares: found!.compares };
  }
  const key = markedKey(leaf, seen);
  const presence = asPresenceTest(core.test);
  const { subject } = presence;
  const lookup =
    subject.op === "member" && same(subject.args[0], seen.term) ? subject.args[1] : undefined;
  if (
    !key ||
    presence.whenPresent !== whenSeen ||
    !same(askedKey(subject, seen.term) ?? lookup, key)
  )
    return undefined;
  return { result, key, value, stages, compares: seen.seed!.op === "new" ? "set" : "text" };
}

/** The key that a path marks as seen. */
function markedKey({ effects: [mark, ...others], updates }: Path, seen: State): Term | undefined {
  const onlyMarksAndKeeps = others.length === 0 && updates.size === 1;
  if (!onlyMarksAndKeeps || !mark || mark.kind === "run" || !same(mark.target, seen.term))
    return undefined;
  if (mark.kind === "add") return isEmptyNew(seen.seed, "Set") ? mark.value : undefined;
  return mark.kind === "store" && containerOf(seen.seed) && truthOf(mark.value)
    ? mark.key
    : undefined;
}

/** `list.filter((x, i) => list.indexOf(x) === i)` */
function atFirstIndex(pipeline: Pipeline): Distinct | undefined {
  const { core, stages, source } = pipeline;
  const result = onlyState(pipeline);
  // Another guard, or a part of the list, could skip the first of two equal elements.
  const seesEveryFirst = stages.length === 1 && isWholeList(source);
  if (!result || core.kind !== "path" || !seesEveryFirst) return undefined;
  const value = isEmptyArray(result.seed)
    ? onlyAppended(result, onlyUpdate(core, result))
    : undefined;
  const equality = stages[0]!.kind === "filter" ? asEquality(stages[0]!.test) : undefined;
  const view = equality?.equal
    ? asMethod(otherOperand(equality.sides, INDEX), "indexOf", "findIndex")
    : undefined;
  if (!value || !view || !same(view.receiver, firstListOf(source)) || view.args.length !== 1)
    return undefined;
  const element = source.inputs[0]!.term;
  const key =
    view.name === "findIndex"
      ? comparedKey(view.args[0]!, element)
      : same(view.args[0], element)
        ? element
        : undefined;
  return key && { result, key, value, stages: [], compares: "strict" };
}

/** A Map keeps the first value for each key, and the next statement only lists its values. */
export function firstsInMap(pipeline: Pipeline): { found: Distinct; values: Node } | undefined {
  const { stages, file, loop } = pipeline;
  const keyed = loop.statement && keyedOf(pipeline);
  if (keyed?.container !== "map" || !same(keyed.grown, ENTRY) || readsState(keyed.fresh))
    return undefined;
  const { binding, initialiser } = keyed.state.variable;
  const [next] = file.siblings(loop.statement!).after;
  const values =
    next?.type === "ReturnStatement"
      ? next.argument
      : next?.type === "VariableDeclaration"
        ? next.declarations[0]!.init
        : undefined;
  if (!values || initialiser?.node.type !== "VariableDeclarator" || isExported(file, binding!))
    return undefined;
  const listed = asMethod(asCopy(readTerm(file, values))?.list, "values");
  const isOnlyUse = file.scopes
    .references(binding!)
    .every((use) => use.declares || contains(loop.node, use) || contains(values, use));
  const found: Distinct = {
    result: keyed.state,
    key: keyed.key,
    value: keyed.fresh,
    stages,
    compares: "set",
  };
  return listed && listed.receiver.binding === binding && isOnlyUse ? { found, values } : undefined;
}
