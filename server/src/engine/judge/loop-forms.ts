/** What the rarer forms of a loop, its source and its state ask of a plan. */
import { fallbackAround, narrowsItsList } from "../loops/call-forms.ts";
import { usesOnlyPlainFields } from "../loops/field-readers.ts";
import { isLoopStatement, methodCall } from "../syntax/ast.ts";
import { isNullish } from "../terms/match.ts";
import * as hazard from "./hazards.ts";
import { decline } from "../decline.ts";
import {
  isBulkData,
  mayBeDomList,
  mayBeOwnKind,
  mayBeSetOrMap,
  mayBeString,
} from "../evidence/hints.ts";
import { hasHoles } from "../evidence/holes.ts";
import type { Loop } from "../loops/loop.ts";
import { firstListOf, type Source } from "../loops/sources/source.ts";
import { readTerm } from "../terms/read.ts";
import { same, UNDEFINED, type Term } from "../terms/term.ts";
import { requireEdition } from "./editions.ts";
import { mayBeSeenHalfDone } from "./order/outer-state.ts";
import { blemish, type Blemish } from "./taste/clarity.ts";
import { isHot } from "./taste/sources.ts";
import { Trial } from "./trial.ts";

export function judgeForm(trial: Trial, loop: Loop, keepsBody: boolean): void {
  const { subject, plan } = trial;
  const { source, ending } = plan.chains[0]!;
  if (keepsBody && (loop.manner || loop.seededInHead))
    decline("the loop's head does more than walk a list");
  if (loop.manner) judgeManner(trial, loop, source);
  if (source.slice) judgeSlice(trial, source.slice);
  if (source.numbers && ending.kind !== "extreme-element")
    decline("the loop only counts, and walks no list");
  if (source.flattens) judgeFlattening(trial, source.flattens);
  for (const variable of subject.pipeline?.variables ?? []) {
    const { isCarried, places, name } = variable;
    const isOneWinner = ending.kind === "extreme-element" && plan.chains.length === 1;
    if (isCarried && !isOneWinner) decline(`the first value of ${name} is not known`);
    if (places && plan.chains.length > 1 && !ending.kind.startsWith("extreme"))
      decline(`other code could see ${name} before it is set`);
    if (
      places &&
      (!usesOnlyPlainFields(subject.loop!) || mayBeSeenHalfDone(subject.pipeline!, variable))
    )
      hazard.fieldSetOnce(trial, name);
  }
}

function judgeManner(
  trial: Trial,
  { manner, over, seed, statement, file, node }: Loop,
  source: Source,
): void {
  if (manner === "at-least-once") return hazard.firstStepLost(trial, source);
  const list = firstListOf(source);
  if (source.shape.kind !== "list" || !same(list, over))
    decline("the source is not the list itself");
  const { kind, nullable } = trial.typeOf(list);
  if (manner === "lodash") {
    if (kind === "unknown") hazard.mayNotBeArray(trial, list);
    else if (kind !== "array") decline("lodash walks this source in a way of its own");
    // People call lodash's `each` because it passes over a missing list.
    if (nullable || kind === "unknown") hazard.sourceMayBeMissing(trial, list);
  }
  if (manner !== "optional") return;
  if (file.isChecked && narrowsItsList(trial.subject.loop!))
    decline("a narrowed type would be lost");
  if (!methodCall(node)!.optional) hazard.missingListPassed(trial, list);
  if (statement) return;
  // A missing list gave undefined, and now gives what an empty one does.
  const { results, ending } = trial.plan.chains[0]!;
  const given = seed && readTerm(file, seed);
  const startsFromFirst =
    ending.kind === "extreme-element" &&
    ending.extreme.start.kind === "first" &&
    !results[0]?.otherwise;
  const hasFallback = !!fallbackAround(trial.subject.loop!);
  if (trial.subject.pipeline!.variables.some(({ isRecord }) => isRecord))
    decline("the source may be missing");
  if (!given || same(given, UNDEFINED) || startsFromFirst || hasFallback) return;
  if (!isNullish(given) || file.isChecked) decline("the source may be missing");
  hazard.missingListGivesNull(trial, list);
}

function judgeSlice(trial: Trial, slice: NonNullable<Source["slice"]>): void {
  if (trial.subject.pipeline?.calls.length) hazard.listChangedByCall(trial, slice.whole);
  requireArray(trial, slice.whole);
  hazard.sliceOutOfRange(trial, slice.whole);
}

function judgeFlattening(trial: Trial, { outer, inner }: NonNullable<Source["flattens"]>): void {
  requireEdition(trial, 2019);
  requireArray(trial, outer);
  requireArray(trial, inner);
  if (trial.subject.pipeline!.calls.length > 0) hazard.listChangedByCall(trial, inner);
}

function requireArray(trial: Trial, list: Term): void {
  const { file } = trial;
  const { kind, any, untyped } = trial.typeOf(list);
  const isOther =
    mayBeString(file, list) ||
    mayBeSetOrMap(file, list) ||
    mayBeDomList(file, list) ||
    mayBeOwnKind(file, list) ||
    isBulkData(file, list);
  if (isOther || hasHoles(file, list) || !/^(array|unknown)$/.test(kind))
    decline("the source is not a plain array");
  if (any || (untyped && file.isChecked))
    decline("the source has type any, which gives a callback no types");
  if (kind === "unknown") hazard.mayNotBeArray(trial, list);
}

export const blemishesOfForm = ({ file, plan, subject }: Trial): Blemish[] => {
  const { source, ending } = plan.chains[0]!;
  const carried = subject.pipeline?.variables.filter(({ isCarried }) => isCarried) ?? [];
  const picksElement = ending.kind === "extreme-element";
  return [
    ...blemish(
      source.numbers && isHot(file, subject.loop!),
      4,
      "it makes a list of numbers in a hot loop",
    ),
    ...blemish(
      source.numbers && file.ancestors(subject.node).some(isLoopStatement),
      1,
      "it makes a list of numbers at each step of another loop",
    ),
    ...blemish(carried.length > 1, 1, "it goes on from an earlier winner and its key"),
    ...blemish(picksElement && ending.thenBy, 1, "it sorts a list to take one element"),
    ...blemish(
      (source.slice || source.flattens) && !picksElement,
      1,
      "it copies the elements first",
    ),
  ];
};
