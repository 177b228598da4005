import { decline } from "../decline.ts";
import { isPositiveInteger } from "../evidence/guards.ts";
import { mayBeString } from "../evidence/hints.ts";
import type { Shape } from "../loops/sources/source.ts";
import { windowsSource } from "../loops/sources/windows.ts";
import { asArray, asIterable, elementsOf, within } from "../rewrite/opening.ts";
import { numberOf } from "../terms/match.ts";
import type { Idiom, Rule } from "./idiom.ts";

const rule: Rule = {
  id: "each-cons",
  level: "info",
  summary: "Looks at neighbouring elements through an index or a variable for the previous one.",
  ruby: "each_cons",
  example: {
    before: `
for (let i = 1; i < stops.length; i++) {
  drawLeg(stops[i - 1], stops[i]);
}`,
    after: `
for (const [previous, current] of eachCons(stops, 2)) {
  drawLeg(previous, current);
}`,
  },
};

type Windows = Extract<Shape, { kind: "windows" }>;

export const eachCons: Idiom = {
  rules: [rule],
  source: {
    rule,
    find: windowsSource,

    computes(draft, { shape }) {
      const { list, size } = shape as Windows;
      return `walks ${draft.brief(list)} in ${numberOf(size) === 2 ? "neighbouring pairs" : `windows of ${draft.brief(size)}`}`;
    },

    spell(draft, { shape, access, inputs }) {
      const { file } = draft;
      const { list, size, whole } = shape as Windows;
      if (whole && mayBeString(file, list)) decline("the windows are strings");
      if (!isPositiveInteger(file, size, draft.site))
        draft.caveat("size", `${draft.brief(size)} has to be a positive integer`);
      // A `!` after a lookup shows that the elements of a plain array may be undefined here.
      const needsTuples = inputs.some(({ reads }) =>
        reads.some((read) => file.parent(read)?.type === "TSNonNullExpression"),
      );
      const spelling = draft.choose(
        "eachCons",
        ({ typing }) => !needsTuples || typing !== "arrays-not-tuples",
      );
      const elements = within(draft, elementsOf(draft, list, access), shape as Windows);
      return draft.apply(
        spelling,
        spelling.iterates ? asIterable(draft, elements) : asArray(draft, elements).code,
        size,
      );
    },
  },
};
