import { isFractional } from "../evidence/guards.ts";
import { isKind } from "../evidence/type.ts";
import { writeCallback } from "../rewrite/callback.ts";
import { deliver } from "../rewrite/deliver.ts";
import { castsForClosure } from "../rewrite/narrowing.ts";
import { lengthOwner } from "../terms/match.ts";
import { INDEX, method, object, same, variable } from "../terms/term.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { collectingOf, isTangled } from "./shared/collecting.ts";

const rule: Rule = {
  id: "times",
  level: "hint",
  summary: "Builds a list of a given length from a counter.",
  ruby: "times.map",
  example: {
    before: `
const squares = [];
for (let n = 0; n < 10; n++) {
  squares.push(n * n);
}
plot(squares);`,
    after: `
const squares = Array.from({ length: 10 }, (_, n) => n * n);
plot(squares);`,
  },
};

export const times: Idiom = {
  rules: [rule],

  ending(pipeline, { draft }) {
    const { source, stages, loop, file } = pipeline;
    const { shape } = source;
    const found =
      shape.kind === "range" && stages.length === 0 && !isTangled(pipeline)
        ? collectingOf(pipeline)
        : undefined;
    if (!found?.value || shape.kind !== "range") return undefined;
    const { count } = shape;
    const type = draft.typeOf(count);
    // `i <= n` from 1 rounds a fraction down, as a length does; `i < n` from 0 rounds it up.
    const isWhole =
      (isKind(type, "number") && type.integer) ||
      lengthOwner(count) ||
      (!same(source.index, INDEX) && found.result.seed!.args.length < 2);
    const roundsUp = !isWhole && isFractional(file, count);
    if (!isWhole && !roundsUp)
      draft.caveat("size", `${draft.brief(count)} has to be a whole number`);

    let name: string | undefined;
    const index = (): string =>
      (name ??= same(source.index, INDEX) ? loop.index!.name : draft.freshName(["index", "i"]));
    const callback = writeCallback(
      draft,
      {
        element: { layout: "single", items: [] },
        index,
        derived: new Map(),
        casts: castsForClosure(file, loop.node, [found.value]),
        tested: new Set(),
        repeated: new Set(),
      },
      found.value,
    );
    const list = method(
      variable("Array"),
      "from",
      object([["length", roundsUp ? method(variable("Math"), "ceil", count) : count]]),
      callback,
    );
    return {
      rule,
      computes: `makes a list of ${draft.brief(count)} values`,
      native: "Array.from",
      change: deliver(draft, pipeline, new Map([[found.result, list]])),
    };
  },
};
