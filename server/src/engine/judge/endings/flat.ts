import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import type { EndingOf } from "../../idioms/endings.ts";
import type { Chain } from "../../idioms/plan.ts";
import { areFilters, testsOfStages } from "../../loops/pipeline.ts";
import { and } from "../../terms/logic.ts";
import { asMethod } from "../../terms/match.ts";
import { array, mentions, method, same, spread, type Term } from "../../terms/term.ts";
import { narrowingsOf } from "../chain/narrowing.ts";
import { Stream } from "../chain/stream.ts";
import { requireEdition } from "../editions.ts";
import { Trial, type Layout } from "../trial.ts";

export function flat(trial: Trial, chain: Chain, ending: EndingOf<"flat">): Layout {
  const { source, stages } = chain;
  requireEdition(trial, 2019);
  const tests = testsOfStages(stages);
  const narrows = tests
    .flatMap((test) => narrowingsOf(trial.file, test))
    .some(({ subject }) => mentions(ending.items, subject));
  const isFused = (narrows || trial.subject.pipeline!.calls.length > 0) && areFilters(stages);
  const stream = isFused
    ? new Stream(
        trial,
        { source, stages: [] },
        { each: [and(...tests, ending.items)], passesIndex: true },
      )
    : new Stream(trial, chain, { each: [ending.items], passesIndex: true });
  const items = flattenable(trial, ending);
  if (stream.isElement(items) && !(isFused && stages.length > 0))
    return trial.answer(chain, method(stream.array(), "flat"), "flat");
  const guarded = isFused ? { guards: stages, otherwise: array() } : {};
  return trial.answer(
    chain,
    method(stream.array(), "flatMap", stream.callback(items, guarded)),
    "flatMap",
  );
}

/** `flatMap` opens arrays only, as `concat` does. A spread or an inner loop opens any iterable. */
function flattenable(trial: Trial, { items, spreads }: EndingOf<"flat">): Term {
  for (const { list, isJoined, isAlone } of spreads) {
    const { kind, nullable } = trial.typeOf(list);
    // A lone `concat` becomes flatMap's own opening, and a spread among other items stays a spread.
    const opensAlike = isJoined === isAlone;
    if (opensAlike || (kind === "array" && nullable !== true)) continue;
    if (isJoined) decline("concat may be given a lone value");
    const inner = innermostList(list);
    // In TypeScript, flatMap over some other iterable would not even compile.
    const mayBeOther = trial.file.isTypeScript && trial.typeOf(inner).kind === "unknown";
    if (mayBeOther && inner !== list) decline("the inner source may not be an array");
    if (mayBeOther || (kind !== "unknown" && kind !== "array"))
      return same(items, list) ? array(spread(list)) : decline("something spread is not an array");
    hazard.mayNotBeArray(trial, inner);
  }
  return items;
}

function innermostList(list: Term): Term {
  const view = list.node ? undefined : asMethod(list, "map", "filter");
  return view ? innermostList(view.receiver) : list;
}
