/** Endings that give an array with something for each element. */
import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import { isFractional } from "../../evidence/guards.ts";
import type { EndingOf } from "../../idioms/endings.ts";
import { isState, type Chain } from "../../idioms/plan.ts";
import { areFilters, testsOfStages } from "../../loops/pipeline.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import { and } from "../../terms/logic.ts";
import { asPresenceTest, lengthOwner } from "../../terms/match.ts";
import {
  array,
  INDEX,
  mentions,
  method,
  object,
  same,
  variable,
  type Term,
} from "../../terms/term.ts";
import { isWholeNumber } from "../../terms/type.ts";
import { callbackOf, type Context } from "../chain/callback.ts";
import { castsForClosure } from "../chain/closures.ts";
import { narrowingsOf, type Narrowing } from "../chain/narrowing.ts";
import { nameOfIndex, Stream } from "../chain/stream.ts";
import { hasCalls, temporariesOf } from "../chain/temporaries.ts";
import { requirePlainLists } from "../delivery/declared-types.ts";
import { requireEdition } from "../editions.ts";
import { Trial, type Layout } from "../trial.ts";

export function list(trial: Trial, chain: Chain, { value }: EndingOf<"list">): Layout {
  const { source, stages } = chain;
  if (!value) {
    const stream = new Stream(trial, chain, { each: [], anyOrder: areFilters(stages) });
    return trial.answer(
      chain,
      stream.array(),
      stages.some(({ kind }) => kind === "filter") ? "filter" : undefined,
    );
  }
  if (source.shape.kind === "range")
    return trial.answer(chain, counted(trial, chain, source.shape.count, value), "Array.from");
  if (!areFilters(stages))
    return trial.answer(chain, new Stream(trial, chain, { each: [value] }).map(value).array());
  if (stages.length > 0) {
    const { code, native } = guardedMap(trial, chain, value);
    return trial.answer(chain, code, native);
  }
  const stream = new Stream(trial, chain, { each: [value], passesIndex: true });
  if (stream.isElement(value) && /^(chunks|windows)$/.test(source.shape.kind))
    requirePlainLists(trial, chain);
  return stream.isElement(value) || stream.isRebuiltBy(value)
    ? trial.answer(chain, stream.collect(), stream.opening)
    : trial.answer(chain, stream.map(value).array(), "map");
}

function counted(trial: Trial, { source, stages, results }: Chain, count: Term, value: Term): Term {
  if (stages.length > 0) decline("a range of numbers has no elements");
  const { file, site } = trial;
  const isPresized = results.some(({ to }) => isState(to) && to.seed!.args.length > 1);
  // `i <= n` from 1 rounds a fraction down, as a length does; `i < n` from 0 rounds it up.
  const roundsDown = !same(source.index, INDEX) && !isPresized;
  const isWhole = isWholeNumber(trial.typeOf(count)) || lengthOwner(count) || roundsDown;
  const roundsUp = !isWhole && isFractional(file, count);
  if (!isWhole && !roundsUp) hazard.fractionalCount(trial, count);
  const context: Context = {
    element: { layout: "single", items: [] },
    index: nameOfIndex(trial, source, "i"),
    casts: castsForClosure(file, site, [value]),
  };
  const length = roundsUp ? method(variable("Math"), "ceil", count) : count;
  return method(
    variable("Array"),
    "from",
    object([["length", length]]),
    callbackOf(trial, context, value),
  );
}

/**
 * `value` for the elements that pass the filters: as `filter` and `map`, or as one `flatMap`
 * where the two would share an index, a temporary, calls or a narrowed type.
 */
export function guardedMap(
  trial: Trial,
  chain: Chain,
  value: Term,
): { code: Term; native: string } {
  const { file } = trial;
  const { source, stages } = chain;
  const tests = testsOfStages(stages);
  const isTestOfValue =
    tests.length === 1 && !!value.via && same(asPresenceTest(tests[0]!).subject, value);
  const isElement = value.op === "input" && !same(value, INDEX);
  const survivesFilter = ({ subject, isInferred }: Narrowing): boolean =>
    isInferred && tests.length === 1 && (subject.op === "input" || isTestOfValue);
  const needed = tests
    .flatMap((test) => narrowingsOf(file, test))
    .filter(({ subject }) => mentions(value, subject));
  if (needed.some(({ isBranched }) => isBranched)) decline("a narrowed type would be lost");
  const losesNarrowing = !needed.every(survivesFilter);
  const canSplit =
    isElement || (!trial.keepsOrder && (isTestOfValue || !isEntangled(file, tests, value)));
  if (!losesNarrowing && canSplit) {
    const stream = new Stream(trial, chain, { each: [value] });
    return stream.isElement(value) || stream.isRebuiltBy(value)
      ? { code: stream.collect(), native: isTestOfValue ? "map and filter" : "filter" }
      : { code: stream.map(value).array(), native: "filter and map" };
  }
  requireEdition(trial, 2019);
  const stream = new Stream(
    trial,
    { source, stages: [] },
    { each: [and(...tests, value)], passesIndex: true },
  );
  const callback = stream.callback(array(value), { guards: stages, otherwise: array() });
  return { code: method(stream.array(), "flatMap", callback), native: "flatMap" };
}

function isEntangled(file: SourceFile, tests: Term[], value: Term): boolean {
  const none = new Set<string>();
  const ofTests = tests
    .flatMap((test) => temporariesOf(test, none))
    .filter(({ via }) => via!.temporary.kind !== "pattern");
  return (
    mentions(value, INDEX) ||
    [value, ...tests].some((term) => hasCalls(file, term)) ||
    temporariesOf(value, none).some((own) => ofTests.some((other) => same(other, own)))
  );
}
