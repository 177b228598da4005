import { decline } from "../decline.ts";
import { appendedTo, pathsOf } from "../loops/paths.ts";
import type { Pipeline } from "../loops/pipeline.ts";
import { deliver } from "../rewrite/deliver.ts";
import type { Draft } from "../rewrite/draft.ts";
import { narrowingsOf } from "../rewrite/narrowing.ts";
import { assumeArray } from "../rewrite/opening.ts";
import { and } from "../terms/logic.ts";
import { asMethod } from "../terms/match.ts";
import { array, mentions, method, same, spread } from "../terms/term.ts";
import type { Term } from "../terms/term.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { collectingOf, isTangled } from "./shared/collecting.ts";
import type { Collecting } from "./shared/collecting.ts";
import { describeList } from "./shared/describe.ts";

const rule: Rule = {
  id: "flat-map",
  level: "hint",
  summary:
    "Builds one list from several values for each element, with a spread, `concat` or an inner loop.",
  ruby: "flat_map",
  example: {
    before: `
const skus = [];
for (const order of orders) {
  for (const line of order.lines) skus.push(line.sku);
}
reserve(skus);`,
    after: `
const skus = orders.flatMap((order) => order.lines.map((line) => line.sku));
reserve(skus);`,
  },
};

export const flatMap: Idiom = {
  rules: [rule],

  ending(pipeline, writer) {
    const found = collectingOf(pipeline);
    if (!found || found.value || pipeline.source.shape.kind === "range") return undefined;
    if (isTangled(pipeline)) decline("the value takes too many branches");
    const { draft } = writer;
    const { stages, file } = pipeline;
    draft.requireEdition(2019);
    const tests = stages.map(({ test }) => test);
    const narrows = tests
      .flatMap((test) => narrowingsOf(file, test))
      .some(({ subject }) => mentions(found.items, subject));
    const isFused =
      (narrows || pipeline.calls.length > 0) && stages.every(({ kind }) => kind === "filter");
    const stream = writer.stream(
      isFused
        ? { stages: [], each: [and(...tests, found.items)], passesIndex: true }
        : { each: [found.items], passesIndex: true },
    );
    const items = flattenable(draft, pipeline, found);
    const isFlat = stream.isElement(items) && !(isFused && stages.length > 0);
    const list = isFlat
      ? method(stream.array(), "flat")
      : method(
          stream.array(),
          "flatMap",
          stream.callback(items, isFused ? { guards: stages, otherwise: array() } : {}),
        );
    return {
      rule,
      computes: `joins what each element of ${describeList(draft, pipeline.source)} gives into one list`,
      native: isFlat ? "flat" : "flatMap",
      change: deliver(draft, pipeline, new Map([[found.result, list]])),
    };
  },
};

/** `flatMap` opens arrays only, as `concat` does. A spread or an inner loop opens any iterable. */
function flattenable(
  draft: Draft,
  { core, concatenated }: Pipeline,
  { result, items }: Collecting,
): Term {
  for (const added of pathsOf(core).map(({ updates }) =>
    appendedTo(result.term, updates.get(result))!,
  )) {
    for (const list of added.flatMap((item) => (item.op === "spread" ? item.args : []))) {
      const { kind, nullable } = draft.typeOf(list);
      const isJoined = concatenated.some((other) => same(other, list));
      if (
        (kind === "array" && nullable !== true) ||
        (isJoined === (added.length === 1) && (isJoined || added.length > 1))
      )
        continue;
      if (isJoined) decline("concat may be given a lone value");
      // In TypeScript, flatMap over some other iterable would not even compile.
      const mayBeOther =
        draft.file.isTypeScript && draft.typeOf(innermostList(list)).kind === "unknown";
      if (mayBeOther && innermostList(list) !== list)
        decline("the inner source may not be an array");
      if ((kind === "unknown" || kind === "array") && !mayBeOther)
        assumeArray(draft, innermostList(list));
      else
        return same(items, list)
          ? array(spread(list))
          : decline("something spread is not an array");
    }
  }
  return items;
}

function innermostList(list: Term): Term {
  const view = list.node ? undefined : asMethod(list, "map", "filter");
  return view ? innermostList(view.receiver) : list;
}
