import { resultsOf } from "../../evidence/origins.ts";
import { isFunction } from "../../syntax/ast.ts";
import { isFresh, purityOf } from "../../syntax/effects.ts";
import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import { mayBeOwnKind, mayBeSetOrMap, mayBeString } from "../../evidence/hints.ts";
import { hasHoles } from "../../evidence/holes.ts";
import type { EndingOf } from "../../idioms/endings.ts";
import type { Chain } from "../../idioms/plan.ts";
import { areFilters, testsOfStages } from "../../loops/pipeline.ts";
import { and } from "../../terms/logic.ts";
import { asMethod } from "../../terms/match.ts";
import {
  array,
  conditional,
  mentions,
  method,
  same,
  someTerm,
  spread,
  type Term,
} from "../../terms/term.ts";
import { isCompilerBefore, narrowingsOf } from "../chain/narrowing.ts";
import { Stream } from "../chain/stream.ts";
import { requirePlainLists } from "../delivery/declared-types.ts";
import { requireEdition } from "../editions.ts";
import { Trial, type Layout } from "../trial.ts";

export function flat(trial: Trial, chain: Chain, ending: EndingOf<"flat">): Layout {
  const { source, stages } = chain;
  requireEdition(trial, 2019);
  const tests = testsOfStages(stages);
  const narrows = tests
    .flatMap((test) => narrowingsOf(trial.file, test))
    .some(({ subject }) => mentions(ending.items, subject));
  const isFused =
    (narrows || trial.keepsOrder || trial.subject.pipeline!.calls.length > 0) && areFilters(stages);
  const stream = isFused
    ? new Stream(
        trial,
        { source, stages: [] },
        { each: [and(...tests, ending.items)], passesIndex: true },
      )
    : new Stream(trial, chain, { each: [ending.items], passesIndex: true });
  // Before TypeScript 7, the declared type does not reach into an inner callback.
  const makesRows = ({ op, args }: Term): boolean => op === "lambda" && args.at(-1)!.op === "array";
  if (isCompilerBefore(trial.file, "7.0.0") && someTerm(ending.items, makesRows))
    requirePlainLists(trial, chain);
  const items = flattenable(trial, ending);
  if (stream.isElement(items) && !(isFused && stages.length > 0))
    return flattened(trial, chain, stream.array());
  const guarded = isFused ? { guards: stages, otherwise: array() } : {};
  return trial.answer(
    chain,
    method(stream.array(), "flatMap", stream.callback(items, guarded)),
    "flatMap",
  );
}

/** `list.flat()`, or one `flatMap` in place of the `map` that made the list. */
function flattened(trial: Trial, chain: Chain, list: Term): Layout {
  const map = list.casts || list.via ? undefined : asMethod(list, "map");
  const hasTypeArguments = list.node?.type === "CallExpression" && !!list.node.typeArguments;
  const isPlainMap = map?.args.length === 1 && !hasTypeArguments;
  if (isPlainMap) {
    const { kind, nullable } = trial.typeOf(map.receiver);
    if (kind === "array" && !nullable && givesSettledLists(trial, map.args[0]!))
      return trial.answer(chain, method(map.receiver, "flatMap", ...map.args), "flatMap");
  }
  return trial.answer(chain, method(list, "flat"), "flat");
}

/** `flatMap` opens each list at once, so it would miss what a later call pushes onto it. */
function givesSettledLists({ file }: Trial, { node }: Term): boolean {
  if (!isFunction(node) || !node.body) return false;
  return (
    purityOf(file, node.body, node) === "pure" ||
    resultsOf(node).every((list) => isFresh(file, list))
  );
}

/** `flatMap` opens arrays only, as `concat` does. A spread or an inner loop opens any iterable. */
function flattenable(trial: Trial, { items, spreads }: EndingOf<"flat">): Term {
  const kept: Term[] = [];
  for (const { list, isJoined, isWritten, isAlone } of spreads) {
    const inner = innermostList(list);
    // A `filter` of our own making shows nothing about the list that it is called on.
    const { kind, nullable } = trial.typeOf(inner);
    if (hasHoles(trial.file, inner)) decline("an inner list has holes");
    // A lone `concat` becomes flatMap's own opening, and a spread among other items stays a spread.
    const opensAlike = isJoined === isAlone;
    // A spread throws on a lookup that misses, where flatMap would keep the undefined.
    const mayMiss = !!nullable && list.node?.type === "MemberExpression" && list.node.computed;
    if (!opensAlike && !isJoined && kind === "array" && mayMiss && same(items, list))
      kept.push(list);
    if (opensAlike || (kind === "array" && nullable !== true)) continue;
    if (isJoined) decline("concat may be given a lone value");
    const isUnknown = trial.typeOf(inner).kind === "unknown";
    const looksOther =
      mayBeSetOrMap(trial.file, inner) ||
      mayBeString(trial.file, inner) ||
      mayBeOwnKind(trial.file, inner);
    // In TypeScript, flatMap over some other iterable would not even compile.
    const mayBeOther = isUnknown && (trial.file.isTypeScript || looksOther);
    if (mayBeOther && inner !== list) decline("the inner source may not be an array");
    const isOther = mayBeOther || (kind !== "unknown" && kind !== "array");
    if (isOther && !same(items, list)) decline("something spread is not an array");
    if (isWritten || isOther) kept.push(list);
    else hazard.mayNotBeArray(trial, inner);
  }
  const keepSpreads = (part: Term): Term => {
    if (kept.some((list) => same(list, part))) return array(spread(part));
    const isBranch = part.op === "conditional" && !part.node && kept.length > 0;
    return isBranch
      ? conditional(part.args[0]!, keepSpreads(part.args[1]!), keepSpreads(part.args[2]!))
      : part;
  };
  return keepSpreads(items);
}

function innermostList(list: Term): Term {
  const view = list.node ? undefined : asMethod(list, "map", "filter");
  return view ? innermostList(view.receiver) : list;
}
