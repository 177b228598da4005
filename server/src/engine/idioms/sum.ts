import { decline } from "../decline.ts";
import { isKind, isOrdered, isPresent } from "../evidence/type.ts";
import { deliver } from "../rewrite/deliver.ts";
import { numberOf } from "../terms/match.ts";
import { binary, INDEX, mentions, readsInput } from "../terms/term.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { addingOf } from "./shared/adding.ts";
import { isTangled } from "./shared/collecting.ts";
import { describeKey, describeList } from "./shared/describe.ts";

const rule: Rule = {
  id: "sum",
  level: "hint",
  summary: "Adds up the elements, or a number for each.",
  ruby: "sum",
  example: {
    before: `
let total = 0;
for (const line of lines) {
  total += line.price * line.quantity;
}
charge(total);`,
    after: `
const total = sumBy(lines, (line) => line.price * line.quantity);
charge(total);`,
  },
};

export const sum: Idiom = {
  rules: [rule],

  ending(pipeline, writer) {
    const found = addingOf(pipeline);
    if (!found || !readsInput(found.addend) || isTangled(pipeline)) return undefined;
    const { draft } = writer;
    const { total, seed, addend, subtracts, isPrepended, isRegrouped } = found;
    const type = draft.typeOf(addend);
    const isFromZero = numberOf(seed) === 0 && !subtracts;
    if (!isKind(draft.typeOf(seed), "number") || !/^(number|unknown)$/.test(type.kind))
      decline("what is added is not a number");

    const needsIndex = mentions(addend, INDEX) && pipeline.stages.length === 0;
    const stream = writer.stream({
      each: [addend],
      passesIndex: true,
      anyOrder: pipeline.stages.every(({ kind }) => kind === "filter"),
    });
    const isPlain = stream.isElement(addend);
    const spelling = draft.choose(
      isPlain ? "sum" : "sumBy",
      ({ passesIndex }) => !needsIndex || !!passesIndex,
    );
    const what = isPlain
      ? `the values in ${describeList(draft, pipeline.source)}`
      : describeKey(draft, addend);
    const isReordered = !isFromZero || isRegrouped || pipeline.source.backwards;
    if ((spelling.missing || spelling.startsFromFirst) && !isPresent(type))
      draft.caveat(
        "missing-key",
        `the total can differ if ${describeKey(draft, addend)} is null or undefined`,
      );
    if (type.kind === "unknown" && (isReordered || isPrepended || spelling.startsFromFirst))
      draft.caveat("key-type", `${describeKey(draft, addend)} has to be a number`);
    if (isReordered && !(isOrdered(type) && isOrdered(draft.typeOf(seed))))
      draft.caveat("rounding", "fractions are added in another order");

    const added = draft.apply(
      spelling,
      stream.into(spelling),
      ...(isPlain ? [] : [stream.callback(addend)]),
    );
    const value = isFromZero ? added : binary(seed, subtracts ? "-" : "+", added);
    return {
      rule,
      computes: `adds up ${what}`,
      change: deliver(draft, pipeline, new Map([[total, value]])),
    };
  },
};
