/** The chains that give what a loop's state held at the end. */
import type { Glance } from "../../loops/glance.ts";
import { firstListOf, type Source } from "../../loops/sources/source.ts";
import type { State } from "../../loops/state.ts";
import { member, same, UNDEFINED, ZERO, type Term } from "../../terms/term.ts";
import { phrase, theKey, theList, type Phrase } from "../phrase.ts";
import type { Chain, Result } from "../plan.ts";
import type { Tracked } from "./extreme.ts";

export const comparesElements = ({ builds, orders, feedsBack }: Glance): boolean =>
  builds && orders && feedsBack;

/** Whether the key itself is all that is kept. */
export const isValueOnly = ({ holders, score }: Tracked): boolean =>
  !!score && [...holders.keys()].every((state) => state === score || !state.isLive);

/** The element with the extreme key, and from it every result that is read later. */
export function elementChain(extreme: Tracked): Chain {
  const { source, stages, holders } = extreme;
  const results = [...holders]
    .filter(([state]) => state.isLive)
    .map(([to, value]) => ({ to, value, ...withoutElements(extreme, to) }));
  return { source, stages, ending: { kind: "extreme-element", extreme }, results };
}

/** One extreme, or both of one key. */
export function valueChain(extremes: Tracked[]): Chain {
  const { source, stages } = extremes[0]!;
  const results = extremes.map(({ score, key, start }) => ({
    to: score!,
    value: key,
    otherwise: start.kind === "first" ? undefined : score!.seed,
  }));
  return { source, stages, ending: { kind: "extreme-values", extremes }, results };
}

/** What the state is left as when no element takes the lead. */
function withoutElements({ start, source }: Tracked, { seed }: State): Partial<Result> {
  if (start.kind === "rival") return {};
  if (start.kind !== "first" || source.numbers) return { otherwise: seed };
  if (start.throwsIfEmpty) return {};
  const { whole = firstListOf(source), from = ZERO } = source.slice ?? {};
  if (same(seed, member(whole, from))) return { isUnchecked: true };
  return { otherwise: seed!.op === "member" ? UNDEFINED : seed };
}

export const theExtreme = (key: Term, source: Source): Phrase =>
  key.op === "input" ? phrase`value in ${theList(source)}` : theKey(key);
