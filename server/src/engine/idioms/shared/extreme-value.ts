import { decline } from "../../decline.ts";
import { isOrdered, isPresent } from "../../evidence/type.ts";
import type { Source } from "../../loops/sources/source.ts";
import type { Draft } from "../../rewrite/draft.ts";
import type { Stream } from "../../rewrite/stream.ts";
import { array, binary, same, spread, UNDEFINED } from "../../terms/term.ts";
import type { Term } from "../../terms/term.ts";
import { describeKey } from "./describe.ts";
import type { Extreme } from "./extreme.ts";
import { isSentinel, judgeCoercion, judgeEmpty, judgeResets, missingKeys } from "./ordering.ts";

/** Whether the key itself is all that is kept. */
export const isValueOnly = ({ holders, score }: Extreme): boolean =>
  !!score && [...holders.keys()].every((state) => state === score || !state.isLive);

/** The keys, for `min` and `max`: already an array when `shared` names one. */
export interface Keys {
  stream: Stream;
  shared?: Term;
}

export function writeExtremeValue(
  draft: Draft,
  extreme: Extreme,
  source: Source,
  { stream, shared }: Keys,
): Term {
  const { direction, key, start, takesNaN, takesTies } = extreme;
  const seed = extreme.score!.seed;
  const type = draft.typeOf(key);
  if (extreme.ladder || extreme.isLopsided || start.kind === "rival")
    decline("a missing value is handled by hand");
  if (extreme.coerces && (type.kind === "date" || type.kind === "boolean"))
    decline("the values are turned into numbers");
  // A library's signature widens a literal seed, which a union of literals does not accept.
  const isNarrow = draft.file.isTypeScript && type.union && start.kind === "bound";
  const spelling = draft.choose(direction, ({ from }) => !isNarrow || !from);
  const apply = (list?: Term): Term =>
    draft.apply(spelling, list ?? shared ?? stream.into(spelling));

  // A value has to beat a seed that stands first, just as it did in the loop.
  const isSeeded =
    start.kind === "bound" &&
    !(isSentinel(draft, extreme, start.bound) && (takesNaN || isOrdered(type)));
  const isNumericBound = start.kind === "bound" && draft.typeOf(start.bound).kind === "number";
  if (extreme.coerces || (isNumericBound && (!isSeeded || type.kind !== "unknown")))
    judgeCoercion(draft, key);
  const isSkipHarmless =
    isSeeded &&
    isPresent(type) &&
    (start.bound.op === "literal" || isOrdered(draft.typeOf(start.bound)));
  const isExact =
    !takesNaN &&
    (!spelling.missing || isSkipHarmless) &&
    (isSeeded || (start.kind !== "bound" && !source.backwards));
  const isSameValue = (!takesTies && !source.backwards) || isPresent(type);
  if (!isOrdered(type) && !(isExact && isSameValue)) missingKeys(draft, key);
  if (start.kind === "first" && start.throwsIfEmpty) judgeEmpty(draft, start.source);
  if (type.kind === "date" && takesTies !== source.backwards)
    draft.caveat("ties", `of equal dates, the first is now the result`);
  if (
    start.kind === "bound" &&
    start.bound.op !== "literal" &&
    takesNaN &&
    !isOrdered(draft.typeOf(start.bound))
  )
    missingKeys(draft, start.bound);
  // Text ties with the number that it spells, and then it matters which of the two is kept.
  if (
    start.kind === "bound" &&
    takesTies &&
    type.kind !== "unknown" &&
    draft.typeOf(start.bound).kind !== type.kind
  )
    draft.caveat("missing-key", `${draft.brief(start.bound)} has to be a ${type.kind}`);
  judgeResets(draft, stream, extreme);

  if (isSeeded) {
    if (!same(seed, start.bound)) decline("the bound is not the seed");
    return draft.present(apply(array(seed!, spread(shared ?? stream.iterable()))));
  }
  if (start.kind === "first") return draft.present(apply());
  if (same(seed, UNDEFINED)) return apply();
  if (!isPresent(type))
    draft.caveat(
      "missing-key",
      `a missing ${describeKey(draft, key)} now gives ${draft.brief(seed!)}`,
    );
  return binary(apply(), "??", seed!);
}
