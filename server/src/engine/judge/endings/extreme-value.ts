import { numberOf } from "../../terms/match.ts";
import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import type { EndingOf } from "../../idioms/endings.ts";
import type { Extreme } from "../../idioms/extremes/ordering.ts";
import type { Chain } from "../../idioms/plan.ts";
import type { Spelling } from "../../libraries/spelling.ts";
import { areFilters } from "../../loops/pipeline.ts";
import { isWholeList, type Source } from "../../loops/sources/source.ts";
import { array, same, spread, UNDEFINED, type Term } from "../../terms/term.ts";
import { isOrdered, isPresent } from "../../terms/type.ts";
import { canWalkTwice, requireWalkTwice } from "../chain/opening.ts";
import { Stream } from "../chain/stream.ts";
import { acceptsValues } from "../chain/suitability.ts";
import { orElse } from "../older-spellings.ts";
import { Trial, type Layout } from "../trial.ts";
import { isSentinel, judgeResets, requireOwnResult } from "./extreme-keys.ts";

/** The extreme key itself. Both extremes of one key share their list of keys. */
export function extremeValues(
  trial: Trial,
  chain: Chain,
  { extremes }: EndingOf<"extreme-values">,
): Layout {
  const { source, stages, results } = chain;
  const { key } = extremes[0]!;
  const { kind, loop } = trial.subject;
  const isPaired = kind === "sort" || (kind === "reduce" && !loop!.seed);
  const stream = new Stream(trial, chain, {
    each: [key],
    passesIndex: true,
    anyOrder: areFilters(stages),
    isPaired,
  });
  let shared: Term | undefined;
  if (extremes.length === 1) stream.map(key);
  else if (
    stream.isElement(key) &&
    stages.length === 0 &&
    isWholeList(source) &&
    canWalkTwice(trial, source)
  )
    requireWalkTwice(trial, source);
  else
    shared = trial.define(
      [{ pluralOf: key }, "values"],
      (stream.isElement(key) ? stream : stream.map(key)).array(),
    );

  const given = extremes.map((extreme, at) => {
    const { to, otherwise } = results[at]!;
    return { to, value: valueOfExtreme(trial, extreme, otherwise, stream, shared) };
  });
  return { given };
}

/** `seed` is absent where the first element was the seed. */
function valueOfExtreme(
  trial: Trial,
  extreme: Extreme,
  seed: Term | undefined,
  stream: Stream,
  shared?: Term,
): Term {
  const { direction, key, start, takesNaN } = extreme;
  const type = trial.typeOf(key);
  if (extreme.ladder || extreme.isLopsided || start.kind === "rival")
    decline("a missing value is handled by hand");
  requireOwnResult(trial, extreme);
  const bound = start.kind === "bound" ? start.bound : undefined;
  // A library's signature widens a literal seed, which a union of literals does not accept.
  const isNarrow = trial.file.isTypeScript && type.union && bound;
  const spelling = trial.choose(
    direction,
    (one) => (!isNarrow || !one.from) && acceptsValues(trial, one, key),
  );
  // A value has to beat a seed that stands first, just as it did in the loop.
  const keepsSeed =
    !!bound &&
    !(
      isSentinel(trial, extreme, bound) &&
      same(seed, bound) &&
      (takesNaN || isOrdered(type) || Math.abs(numberOf(bound) ?? 0) === Infinity)
    );
  judgeValues(trial, extreme, stream.source, spelling, keepsSeed);
  judgeResets(trial, stream, extreme);

  if (keepsSeed) {
    if (!same(seed, bound)) decline("the bound is not the seed");
    return trial.present(trial.apply(spelling, array(seed!, spread(shared ?? stream.iterable()))));
  }
  const found = trial.apply(spelling, shared ?? stream.into(spelling));
  if (!seed) return trial.present(found);
  if (same(seed, UNDEFINED)) return found;
  hazard.missingValueReplaced(trial, key, seed);
  return orElse(trial, found, seed, [direction === "min" ? "smallest" : "largest"]);
}

function judgeValues(
  trial: Trial,
  extreme: Extreme,
  source: Source,
  { missing }: Spelling,
  keepsSeed: boolean,
): void {
  const { key, start, takesNaN, takesTies, coerces } = extreme;
  const type = trial.typeOf(key);
  const bound = start.kind === "bound" ? start.bound : undefined;
  hazard.collatedKey(trial, extreme);
  const isNumericBound = bound && trial.typeOf(bound).kind === "number";
  // Text was compared with the seed as a number. With the seed kept, the first comparison still is.
  const losesNumericSeed = isNumericBound && (!keepsSeed || type.kind !== "unknown");
  if (coerces || losesNumericSeed) hazard.coercedKey(trial, key);

  // A function that skips NaN agrees with the loop, if a sound seed stands first and nothing is null.
  const isSkipHarmless =
    missing !== "differs" &&
    keepsSeed &&
    isPresent(type) &&
    (bound!.op === "literal" || isOrdered(trial.typeOf(bound!)));
  // A first value of NaN keeps the lead, so both have to start from the same one.
  const startsAlike = keepsSeed || (!bound && !source.backwards);
  // null ties with 0, and then it matters which of the two is kept.
  const tiesAlike = (!takesTies && !source.backwards) || isPresent(type);
  if (takesNaN || (missing && !isSkipHarmless) || !startsAlike || !tiesAlike)
    hazard.unorderedKey(trial, key);

  if (start.kind === "first" && start.throwsIfEmpty) hazard.threwIfEmpty(trial, source);
  if (takesTies !== source.backwards) hazard.lastEqualValueKept(trial, key);
  if (bound && bound.op !== "literal" && takesNaN) hazard.unorderedKey(trial, bound);
  if (bound && takesTies) hazard.seedOfOtherType(trial, bound, key);
}
