import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import { constantNumber } from "../../evidence/guards.ts";
import { mayBeText, nameOf } from "../../evidence/hints.ts";
import type { EndingOf } from "../../idioms/endings.ts";
import { SUPERLATIVE, type Extreme } from "../../idioms/extremes/ordering.ts";
import type { Chain } from "../../idioms/plan.ts";
import type { Spelling } from "../../libraries/spelling.ts";
import { areFilters, type Stage } from "../../loops/pipeline.ts";
import { firstListOf, type Source } from "../../loops/sources/source.ts";
import { purityOfCall } from "../../syntax/effects.ts";
import { canThrow, mayThrow } from "../../syntax/throws.ts";
import { isPath, readsIntoLookup } from "../../terms/match.ts";
import {
  binary,
  findTerms,
  literal,
  member,
  mentions,
  same,
  someTerm,
  type Temporary,
  type Term,
} from "../../terms/term.ts";
import { isPresent } from "../../terms/type.ts";
import { fromChosen } from "../chain/chosen.ts";
import { Stream } from "../chain/stream.ts";
import { Trial, type Layout } from "../trial.ts";
import { isSentinel, judgeResets, requireOwnResult } from "./extreme-keys.ts";
import { rankingBy } from "./extreme-ranking.ts";
import { asRecords } from "./extreme-records.ts";

/** The element with the extreme key, and from it every result. */
export function extremeElement(
  trial: Trial,
  chain: Chain,
  { extreme, callback, thenBy }: EndingOf<"extreme-element">,
): Layout {
  const { direction, start, ladder } = extreme;
  if (ladder && start.kind === "bound") decline("the ladder starts from a bound");
  const threshold =
    start.kind === "bound" && !isSentinel(trial, extreme, start.bound) ? start.bound : undefined;
  const isRepeated = threshold || chain.results.some(({ value }) => mentions(value, extreme.key));
  const key = isRepeated && !ladder ? withName(extreme.key, chain.stages) : rankedKey(extreme);
  const stages = threshold
    ? [...chain.stages, beating(trial, extreme, key, threshold)]
    : chain.stages;
  const results = chain.results.map((result) =>
    key.via && same(result.value, key) ? { ...result, value: key } : result,
  );
  const stream = new Stream(
    trial,
    { source: chain.source, stages },
    {
      each: thenBy ? [key, thenBy.key] : [key],
      chosen: results.map(({ value }) => value),
      anyOrder: areFilters(stages),
      isPaired: trial.subject.kind !== "loop",
      first: start.kind === "rival" ? start.rival : undefined,
    },
  );
  if (thenBy && threshold) decline("a tie with the bound is decided by another key");
  const ranking = thenBy && rankingBy(trial, { key, direction }, thenBy);
  const spelling = ranking
    ? trial.choose(
        ranking.direction === "min" ? "sortBy" : "sortByDescending",
        ({ typing }) => typing !== "objects-only" || !trial.file.isTypeScript,
      )
    : chooseByKey(trial, extreme, chain.source);
  judgeStart(trial, extreme, chain.source);
  judgeKeys(trial, extreme, chain.source, spelling, !!threshold);
  judgeResets(trial, stream, extreme);
  if (callback) hazard.recomputedKey(trial, key);

  trial.elementName = stream.elementName;
  const records = thenBy ? undefined : asRecords(trial, stream, spelling, key, results);
  if (records) return { given: [records] };
  const picked = ranking
    ? member(
        trial.apply(
          spelling,
          stream.into(spelling),
          ...ranking.keys.map((one) => stream.callback(one)),
        ),
        0,
      )
    : trial.apply(spelling, stream.into(spelling), callback ?? stream.callback(key));
  const words = [
    "best",
    SUPERLATIVE[direction],
    { prefix: "best", noun: stream.elementName },
    "winner",
  ];
  return { given: fromChosen(trial, stream, picked, results, words) };
}

/** The key, with a value that always loses in place of a missing one. */
function rankedKey({ key, ladder, direction }: Extreme): Term {
  const loser = literal(direction === "min" ? Infinity : -Infinity);
  return ladder ? binary(key, ladder === "falsy" ? "||" : "??", loser) : key;
}

/** Gives a long key a name of its own, so that it can be computed once and passed along. */
function withName(key: Term, stages: readonly Stage[]): Term {
  if (key.via || isPath(key)) return key;
  const temporary: Temporary = {
    start: Number.MAX_SAFE_INTEGER,
    kind: "value",
    keyword: "const",
    target: "",
    coined: { words: ["score", "key"] },
    value: key,
    pinned: false,
    after: stages.map(({ origin, test }) => origin ?? test.id),
  };
  return { ...key, casts: undefined, via: { name: "", temporary, value: key } };
}

function beating(
  trial: Trial,
  { direction, takesTies, start }: Extreme,
  key: Term,
  threshold: Term,
): Stage {
  // `others[0].size` throws even if there is no element to compare it with.
  const isComputed = someTerm(
    threshold,
    (part) => part.op === "call" || (!start.throwsIfEmpty && readsIntoLookup(part)),
  );
  // Where no seed holds it, the old code read it only at a step.
  const isSeed = trial.subject.pipeline?.states.some(({ seed }) => same(seed, threshold));
  const [read] = findTerms(
    threshold,
    ({ op, name, args: [owner] }) => op === "member" && name === "." && owner!.op === "member",
  );
  if (read && !isSeed) hazard.neededUpFront(trial, read.args[0]!);
  const limit = isComputed ? trial.define(["limit", "threshold"], threshold) : threshold;
  return {
    kind: "filter",
    test: binary(key, (direction === "min" ? "<" : ">") + (takesTies ? "=" : ""), limit),
  };
}

function chooseByKey(
  trial: Trial,
  { direction, key, start, coerces, collates, ladder }: Extreme,
  source: Source,
): Spelling {
  const { file } = trial;
  const { kind } = trial.typeOf(key);
  const wasUsedAsNumber =
    coerces ||
    ladder ||
    (start.kind === "bound" && constantNumber(file, start.bound) !== undefined);
  const hint = key.op === "input" ? nameOf(firstListOf(source)) : "";
  const mayBeOther =
    kind === "unknown"
      ? !wasUsedAsNumber && (file.isTypeScript || collates || mayBeText(file, key, hint))
      : kind !== "number";
  // A function that stops at a NaN would leave out the effects of the keys after it.
  const hasEffect = trial.subject.pipeline?.calls.some(
    (call) => purityOfCall(file, call) === "effect",
  );
  const spelling = trial.choose(
    `${direction}By`,
    ({ numbersOnly, missing, recomputesKeys }) =>
      !(numbersOnly && mayBeOther) &&
      !(hasEffect && missing === "nan-wins") &&
      !(recomputesKeys && key.node && canThrow(file, key.node)),
  );
  if (spelling.numbersOnly) hazard.mayNotBeNumber(trial, key);
  return spelling;
}

function judgeStart(trial: Trial, { start, takesTies, key }: Extreme, source: Source): void {
  const list = firstListOf(source);
  // A rival is met first even by a loop that runs backwards.
  if (takesTies !== source.backwards || (takesTies && start.kind === "rival"))
    hazard.lastTieKept(trial);
  if (start.throwsIfEmpty && source.shape.kind === "entries")
    decline("the seed is an element of something walked by key");
  if (start.throwsIfEmpty) hazard.threwIfEmpty(trial, source);
  if (start.kind === "rival" && !isPresent(trial.typeOf(start.rival)))
    hazard.neededUpFront(trial, start.rival);
  // The seed's key is now computed even if there is nothing to compare it with.
  trial.revisits ||= start.kind === "first" || start.kind === "rival";
  if (source.numbers && start.kind !== "bound")
    hazard.loneNumberOutside(trial, source.numbers, key);
  const mayKeyThrow = someTerm(key, ({ node }) => !!node && mayThrow(trial.file, node));
  if (mayKeyThrow && trial.subject.pipeline?.comparators.length)
    decline("the key may throw for a lone element, which the comparator never saw");
  // `list[0]` is no element of a Set.
  const isSeedFetched =
    start.kind === "rival"
      ? same(start.rival.args[0], list)
      : start.kind === "bound" && start.throwsIfEmpty;
  if (isSeedFetched && trial.typeOf(list).kind !== "array") hazard.mayNotBeArray(trial, list);
}

function judgeKeys(
  trial: Trial,
  extreme: Extreme,
  { backwards }: Source,
  { missing }: Spelling,
  hasThreshold: boolean,
): void {
  const { key, start, ladder, takesNaN, coerces } = extreme;
  const type = trial.typeOf(key);
  const bound = start.kind === "bound" ? start.bound : undefined;
  requireOwnResult(trial, extreme);
  hazard.collatedKey(trial, extreme);
  if (ladder && type.kind !== "unknown" && type.kind !== "number")
    decline("a missing key that is no number has no stand-in");
  // A threshold's filter drops NaN as the loop did, but lets null through, which some functions skip.
  const isFilteredAlike =
    hasThreshold && missing !== "differs" && (missing !== "skips" || isPresent(type));
  // Otherwise a first key of NaN keeps the lead, unless the loop began elsewhere or the function knows better.
  const startsAlike = !bound && !backwards && !ladder && !missing;
  const sentinel = hasThreshold ? undefined : bound;
  if (extreme.isLopsided) hazard.missingKey(trial, key, sentinel);
  else if (takesNaN || !(isFilteredAlike || startsAlike)) hazard.unorderedKey(trial, key, sentinel);

  const boundKind = bound && trial.typeOf(bound).kind;
  const isUnlikeBound = bound && (type.kind === "unknown" || type.kind !== boundKind);
  if (coerces || (isUnlikeBound && boundKind !== "string")) hazard.coercedKey(trial, key);
  else if (isUnlikeBound) hazard.missingKey(trial, key);
}
