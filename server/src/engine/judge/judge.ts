/** A plan in, a verdict out. A refusal is a `decline`, with its reason. */
import { SourceFile } from "../syntax/source-file.ts";
import * as hazard from "./hazards.ts";
import { attempt, decline } from "../decline.ts";
import type { Ending, EndingOf } from "../idioms/endings.ts";
import type { Phrase } from "../idioms/phrase.ts";
import type { Chain, Plan } from "../idioms/plan.ts";
import type { Subject } from "../idioms/recognise.ts";
import type { Spelling } from "../libraries/spelling.ts";
import { isIdiomatic } from "../loops/sources/source.ts";
import type { State } from "../loops/state.ts";
import type { CaveatId } from "../types.ts";
import { requireWalkTwice } from "./chain/opening.ts";
import {
  deliver,
  deliverPair,
  requirePlaceForConstants,
  type Delivery,
} from "./delivery/deliver.ts";
import { keptBody } from "./endings/body.ts";
import { plainCall, sorted, total } from "./endings/calls.ts";
import { extremeElement } from "./endings/extreme-element.ts";
import { extremeValues } from "./endings/extreme-value.ts";
import { flat } from "./endings/flat.ts";
import { list } from "./endings/lists.ts";
import { pieces, runs } from "./endings/runs.ts";
import { search } from "./endings/searches.ts";
import { counts, distinct, groups, indexed, sections } from "./endings/tables.ts";
import { blemishesOfForm, judgeForm } from "./loop-forms.ts";
import { inOlderSpelling } from "./older-spellings.ts";
import { calledName, type Disorder } from "./order/events.ts";
import { disorderOf, requireNoPauseInCallback } from "./order/order.ts";
import { requireNoEval, requirePrivateState } from "./order/outer-state.ts";
import { judgeSharedLists } from "./order/shared-lists.ts";
import type { Name, Recipe } from "./recipe.ts";
import { blemishesOfChain } from "./taste/chains.ts";
import { blemishesOfDoubt } from "./taste/doubt.ts";
import { blemish, requireUntangled, SLIGHT, type Blemish } from "./taste/clarity.ts";
import { blemishesOfSource } from "./taste/sources.ts";
import { blemishesOfTwins } from "./taste/twins.ts";
import { Trial, type Court, type Given, type Layout } from "./trial.ts";
import { writtenParts, type Written } from "./written.ts";

export interface Verdict {
  /** The fix is safe if there is none. */
  caveats: ReadonlyMap<CaveatId, Phrase[]>;
  assumed: ReadonlySet<Phrase>;
  blemishes: Blemish[];
  recipe: Recipe;
  /** The functions that it calls, and what it uses that is built in, such as "find". */
  functions: Spelling[];
  native?: string;
  /** Statements of the loop stay a loop's body. */
  keepsBody: boolean;
  /** What its phrases call the loop's inputs, by term id, and an element. */
  inputNames: ReadonlyMap<string, Name>;
  elementName: Name;
}

type LayOut<Of> = (trial: Trial, chain: Chain, ending: Of) => Layout;

const ENDINGS: { [Kind in Ending["kind"]]: LayOut<EndingOf<Kind>> } = {
  list,
  flat,
  call: plainCall,
  search,
  "extreme-element": extremeElement,
  "extreme-values": extremeValues,
  sort: sorted,
  sum: total,
  groups,
  sections,
  tally: counts,
  index: indexed,
  uniq: distinct,
  pieces,
  runs,
  body: keptBody,
};

const READS_WELL = "the old code reads well";

/** Those that show before anything is laid out. They are often enough to hide a finding. */
export function blemishesOfPlan(file: SourceFile, subject: Subject, plan: Plan): Blemish[] {
  const { source } = plan.chains[0]!;
  return [
    ...blemish(plan.readsWell, SLIGHT, READS_WELL),
    ...(isIdiomatic(source) ? blemishesOfSource(file, subject.loop!, source) : []),
  ];
}

export function judge(court: Court, subject: Subject, plan: Plan): Verdict {
  const { loop, pipeline, sorting } = subject;
  const { source } = plan.chains[0]!;
  requireNoEval(court.file, subject);
  if (pipeline) requirePrivateState(pipeline);

  // The layout that reads best may reorder the loop's temporaries. The second keeps them as they were.
  const plain = layOut(new Trial(court, subject, plan));
  const ordered =
    pipeline && plain.disorders.length > 0
      ? attempt(() => layOut(new Trial(court, subject, plan, true)))
      : undefined;
  const { trial, layouts, recipe, written, disorders } =
    ordered?.disorders.length === 0 ? ordered : plain;

  if (sorting) hazard.sortedInPlace(trial, sorting);
  for (const key of sorting?.keys ?? []) hazard.collatedKey(trial, key);
  if (loop) judgeForm(trial, loop, "replacement" in layouts[0]!);
  if (loop) judgeSharedLists(trial, loop, source);
  for (const disorder of disorders) {
    if ("refusal" in disorder) decline(disorder.refusal);
    if ("call" in disorder) hazard.movedCall(trial, calledName(court.file, disorder.call));
  }
  const read = disorders.find((disorder) => "missing" in disorder);
  if (read) hazard.readForOtherElements(trial, read);

  const { caveats, assumed, functions, inputNames, elementName } = trial;
  const native = isIdiomatic(source) ? undefined : (plan.native ?? layouts[0]!.native);
  const keepsBody = "replacement" in layouts[0]!;
  const hasOwnView =
    layouts.some(({ readsWell }) => readsWell) && (keepsBody || !isIdiomatic(source));
  const blemishes = [
    ...blemishesOfPlan(court.file, subject, plan),
    ...blemish(hasOwnView && !plan.readsWell, SLIGHT, READS_WELL),
    ...blemishesOfDoubt(trial, written),
    ...blemishesOfForm(trial),
    ...blemishesOfTwins(trial),

    ...(keepsBody ? [] : blemishesOfChain(trial, recipe, layouts[0]!, written)),
  ];
  return {
    caveats,
    assumed,
    blemishes,
    recipe,
    functions,
    native,
    keepsBody,
    inputNames,
    elementName,
  };
}

interface LaidOut {
  trial: Trial;
  layouts: Layout[];
  recipe: Recipe;
  written: Written[];
  disorders: Disorder[];
}

function layOut(trial: Trial): LaidOut {
  const { file, subject, plan } = trial;
  const layouts = plan.chains.map((chain) => {
    if (plan.chains.length > 1) requireWalkTwice(trial, chain.source);
    else requireUntangled(subject, chain);
    return (ENDINGS[chain.ending.kind] as LayOut<Ending>)(trial, chain, chain.ending);
  });
  const { removed, replacements } = deliveryOf(trial, layouts);
  const recipe = inOlderSpelling(trial, {
    constants: trial.constants,
    removed: [...(plan.spent ?? []), ...removed],
    replacements,
  });
  const [first] = replacements;
  if (recipe.constants.length > 0 && first?.kind === "expression")
    requirePlaceForConstants(file, first.node);
  const written = writtenParts(recipe, trial.impliedReads);
  requireNoPauseInCallback(written);
  trial.revisits ||= !!subject.sorting;
  // Statements that stay a loop's body run as they did.
  const disorders = "replacement" in layouts[0]! ? [] : disorderOf(trial, written);
  return { trial, layouts, recipe, written, disorders };
}

function deliveryOf(trial: Trial, layouts: Layout[]): Delivery {
  const first = layouts[0]!;
  if ("replacement" in first)
    return { removed: first.removed ?? [], replacements: [first.replacement] };
  if ("pair" in first) return deliverPair(trial, first.pair, first.value);
  const given = layouts.flatMap((layout) => ("given" in layout ? layout.given : []));
  const { chains } = trial.plan;
  const areIndependent =
    (chains.length > 1 || chains[0]!.ending.kind === "extreme-values") &&
    !trial.plan.intermediate &&
    !given.some((one) => one.servesOthers);
  const positionOf = ({ to }: Given): number =>
    trial.subject.pipeline?.states.indexOf(to as State) ?? 0;
  // Independent results keep the order in which the user declared them.
  return deliver(
    trial,
    areIndependent ? given.toSorted((a, b) => positionOf(a) - positionOf(b)) : given,
  );
}
