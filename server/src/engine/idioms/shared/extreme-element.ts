import { decline } from "../../decline.ts";
import { constantNumber } from "../../evidence/guards.ts";
import { isOrdered, isPresent } from "../../evidence/type.ts";
import type { Pipeline, Stage } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import { fromChosen } from "../../rewrite/chosen.ts";
import type { Outcome } from "../../rewrite/chosen.ts";
import type { Values } from "../../rewrite/deliver.ts";
import { capitalise } from "../../rewrite/names.ts";
import { assumeArray } from "../../rewrite/opening.ts";
import { isPath } from "../../terms/match.ts";
import { binary, member, same, someTerm, UNDEFINED } from "../../terms/term.ts";
import type { Temporary, Term } from "../../terms/term.ts";
import type { Writer } from "../idiom.ts";
import type { Extreme } from "./extreme.ts";
import {
  chooseByKey,
  isSentinel,
  judgeCoercion,
  judgeEmpty,
  judgeResets,
  listOf,
  missingKeys,
  rankedKey,
  SUPERLATIVE,
} from "./ordering.ts";

/** Writes the element with the extreme key, and from it every result that is read later. */
export function writeExtremeElement(
  pipeline: Pipeline,
  writer: Writer,
  extreme: Extreme,
): { values: Values; element: string } {
  const { draft } = writer;
  const { direction, start, holders, ladder } = extreme;
  const source = start.kind === "first" ? start.source : pipeline.source;
  const threshold =
    start.kind === "bound" && !isSentinel(draft, extreme, start.bound) ? start.bound : undefined;
  if (ladder && start.kind === "bound") decline("the ladder starts from a bound");
  const live = [...holders].filter(([state]) => state.isLive);
  const isRepeated = threshold || live.some(([, value]) => value.id.includes(extreme.key.id));
  const key =
    isRepeated && !ladder
      ? named(extreme, () => draft.freshName(["score", "key"]))
      : rankedKey(extreme);

  const limit = (bound: Term): Term =>
    bound.op === "literal" || isPath(bound) || !someTerm(bound, ({ op }) => op === "call")
      ? bound
      : draft.define(["limit", "threshold"], bound);
  const operator = (direction === "min" ? "<" : ">") + (extreme.takesTies ? "=" : "");
  const stages: Stage[] = [
    ...extreme.stages,
    ...(threshold
      ? [{ kind: "filter" as const, test: binary(key, operator, limit(threshold)) }]
      : []),
  ];
  const outcomes = live.map(([state, value]): Outcome => ({
    state,
    value: same(value, key) ? key : value,
    otherwise: fallback(extreme, state),
    isUndefinedIfNone: start.kind === "first" && !start.throwsIfEmpty,
  }));
  const stream = writer.stream(
    {
      stages,
      each: [key],
      chosen: outcomes.map(({ value }) => value),
      anyOrder: !stages.some(({ kind }) => kind === "take-while"),
      isPaired: pipeline.loop.form === "reduce",
      first: start.kind === "rival" ? start.rival : undefined,
    },
    source,
  );
  const isNumeric =
    extreme.coerces ||
    !!ladder ||
    (start.kind === "bound" && constantNumber(draft.file, start.bound) !== undefined);
  const spelling = chooseByKey(draft, direction, extreme.key, isNumeric, source);

  // A rival is met first even by a loop that runs backwards.
  if (extreme.takesTies !== source.backwards || (extreme.takesTies && start.kind === "rival"))
    draft.caveat("ties", "a tie now picks the first");
  const readsElement = (part: Term): boolean =>
    part.op === "member" && part.name === "." && same(part.args[0]!.args[0], listOf(source));
  const seedsThrow =
    start.kind === "first"
      ? start.throwsIfEmpty
      : [...holders.keys()].some(({ seed }) => seed && someTerm(seed, readsElement));
  if (seedsThrow && source.shape.kind === "entries")
    decline("the seed is an element of something walked by key");
  if (seedsThrow) judgeEmpty(draft, source);
  if (start.kind === "rival" && !isPresent(draft.typeOf(start.rival))) {
    draft.caveat("empty", `${draft.brief(start.rival)} has to be there even if the list is empty`);
  }
  const isFetched =
    start.kind === "rival"
      ? same(start.rival.args[0], listOf(source))
      : start.kind === "bound" && seedsThrow;
  if (isFetched && draft.typeOf(listOf(source)).kind !== "array")
    assumeArray(draft, listOf(source));
  const type = draft.typeOf(extreme.key);
  if (ladder && type.kind !== "unknown" && type.kind !== "number")
    decline("a missing key that is no number has no stand-in");
  const isExact = threshold
    ? !extreme.takesNaN && (spelling.missing !== "skips" || isPresent(type))
    : start.kind !== "bound" &&
      !extreme.takesNaN &&
      !spelling.missing &&
      !source.backwards &&
      !ladder;
  if ((!isExact && !isOrdered(type)) || extreme.isLopsided) {
    missingKeys(
      draft,
      extreme.key,
      start.kind === "bound" && !threshold ? `, or is always ${draft.brief(start.bound)}` : "",
    );
  }
  const isLikeBound =
    start.kind === "bound" &&
    type.kind !== "unknown" &&
    type.kind === draft.typeOf(start.bound).kind;
  const isTextBound = start.kind === "bound" && draft.typeOf(start.bound).kind === "string";
  if (extreme.coerces || (start.kind === "bound" && !isLikeBound && !isTextBound))
    judgeCoercion(draft, extreme.key);
  else if (isTextBound && !isLikeBound) missingKeys(draft, extreme.key);
  judgeResets(draft, stream, extreme);

  const picked = draft.apply(spelling, stream.into(spelling), stream.callback(key));
  const element = stream.elementName;
  const names = ["best", SUPERLATIVE[direction], `best${capitalise(element)}`, "winner"];
  return {
    values: new Map(
      fromChosen(draft, stream, picked, outcomes, names).map(([{ state }, value]) => [
        state!,
        value,
      ]),
    ),
    element,
  };
}

/** What the state is left as when there is no element; undefined if that cannot be, or threw. */
function fallback({ start }: Extreme, { seed }: State): Term | undefined {
  if (start.kind === "rival") return undefined;
  if (start.kind !== "first") return seed;
  if (start.throwsIfEmpty || same(seed, member(listOf(start.source), 0))) return undefined;
  return seed!.op === "member" ? UNDEFINED : seed;
}

/** Gives a long key a name of its own, so that it can be computed once and passed along. */
function named({ key, stages }: Extreme, name: () => string): Term {
  if (key.via || isPath(key)) return key;
  const target = name();
  const temporary: Temporary = {
    start: Number.MAX_SAFE_INTEGER,
    kind: "value",
    keyword: "",
    target,
    value: key,
    pinned: false,
    after: stages.map(({ origin, test }) => origin ?? test.id),
  };
  return { ...key, casts: undefined, via: { name: target, temporary, value: key } };
}
