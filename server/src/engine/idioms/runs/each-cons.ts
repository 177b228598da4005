import type { ShapeOf } from "../../loops/sources/source.ts";
import { windowsSource } from "../../loops/sources/windows.ts";
import { numberOf } from "../../terms/match.ts";
import type { Idiom } from "../idiom.ts";
import { phrase } from "../phrase.ts";
import type { Rule } from "../rule.ts";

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

export const eachCons: Idiom = {
  rules: [rule],
  source: {
    needs: ({ readsByIndex, slices, carries }) => readsByIndex || slices || carries,
    find: windowsSource,
    computes({ shape }) {
      const { list, size } = shape as ShapeOf<"windows">;
      return phrase`walks ${list} in ${numberOf(size) === 2 ? "neighbouring pairs" : phrase`windows of ${size}`}`;
    },
  },
};
