import { decline } from "../decline.ts";
import { isOrdered } from "../evidence/type.ts";
import { Change } from "../rewrite/change.ts";
import { deliver } from "../rewrite/deliver.ts";
import type { Draft } from "../rewrite/draft.ts";
import { array, construct, readsInput, same, spread } from "../terms/term.ts";
import type { Term } from "../terms/term.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { describeKey, describeList } from "./shared/describe.ts";
import { distinctOf, firstsInMap } from "./shared/distinct.ts";
import type { Distinct } from "./shared/distinct.ts";

const rule: Rule = {
  id: "uniq",
  level: "info",
  summary: "Keeps the first element with each value or key.",
  ruby: "uniq",
  example: {
    before: `
const seen = new Set();
const firstVisits = [];
for (const visit of visits) {
  if (seen.has(visit.userId)) continue;
  seen.add(visit.userId);
  firstVisits.push(visit);
}
welcome(firstVisits);`,
    after: `
const firstVisits = uniqBy(visits, (visit) => visit.userId);
welcome(firstVisits);`,
  },
};

export const uniq: Idiom = {
  rules: [rule],
  readsFilters: true,

  ending(pipeline, writer) {
    const firsts = firstsInMap(pipeline);
    const found = firsts?.found ?? distinctOf(pipeline);
    if (!found || !readsInput(found.key)) return undefined;
    const { draft } = writer;
    const { result, key, value, stages, isSet } = found;
    const isByValue = same(key, value);
    const stream = writer.stream({
      stages,
      each: isByValue ? [value] : [key],
      chosen: isByValue ? [] : [value],
      passesIndex: isByValue,
    });
    judgeComparison(draft, found);
    const computes = `keeps one of each ${describeKey(draft, key)} in ${describeList(draft, pipeline.source)}`;
    const put = (list: Term): Change =>
      firsts
        ? new Change(draft)
            .remove(result.variable.initialiser!.node)
            .remove(pipeline.loop.statement!)
            .replaceExpression(firsts.values, list)
        : deliver(draft, pipeline, new Map([[result, list]]));
    if (isByValue) {
      const set = construct("Set", stream.map(value).iterable());
      const change = deliver(
        draft,
        pipeline,
        new Map([[result, isSet ? set : array(spread(set))]]),
      );
      return { rule, computes, native: "new Set", change, readsWell: isSet };
    }
    const spelling = draft.choose("uniqBy");
    stream.continueWith(draft.apply(spelling, stream.into(spelling), stream.callback(key)));
    return {
      rule,
      computes,
      change: put(stream.map(value).array()),
    };
  },
};

function judgeComparison(draft: Draft, { key, compares }: Distinct): void {
  const type = draft.typeOf(key);
  if (compares === "strict" && /^(unknown|number|mixed)$/.test(type.kind) && !isOrdered(type)) {
    draft.caveat("missing-key", `the result differs if ${describeKey(draft, key)} is NaN`);
  }
  if (compares !== "text" || (type.kind === "number" && !type.nullable)) return;
  if (!/^(unknown|string|number)$/.test(type.kind)) decline("the keys were compared as text");
  if (type.kind === "unknown")
    draft.caveat("key-type", `a number and its text now count as different keys`);
  draft.caveat(
    "object-keys",
    `the result differs if ${describeKey(draft, key)} is __proto__ or constructor`,
  );
}
