import type { Choose } from "../chooser.ts";
import type { Shape } from "../parts.ts";

/** Ways in which everyday code makes the order of evaluation, or the text around a loop, matter. */
export type Twist =
  | "effects"
  | "throws"
  | "protected read"
  | "second list"
  | "outer state"
  | "pauses"
  | "holes"
  | "null table"
  | "copied source"
  | "neighbours"
  | "no semicolons";

/** At most two: with more, nothing is rewritten and nothing is learnt. */
const MIXES: Twist[][] = [
  ...Array.from({ length: 14 }, () => []),
  ["effects"],
  ["effects"],
  ["effects"],
  ["effects"],
  ["effects", "neighbours"],
  ["throws"],
  ["throws"],
  ["throws"],
  ["throws", "outer state"],
  ["throws", "outer state"],
  ["outer state"],
  ["protected read"],
  ["protected read"],
  ["second list"],
  ["second list"],
  ["pauses"],
  ["pauses"],
  ["holes"],
  ["null table"],
  ["copied source"],
  ["copied source", "effects"],
  ["neighbours"],
  ["neighbours", "no semicolons"],
  ["neighbours", "no semicolons"],
  ["no semicolons"],
];

export const chooseTwists = (choose: Choose): Twist[] => choose(...MIXES);

/** These are woven into a loop's parts, which a set piece does not have. */
export const needsLoop = (twist: Twist): boolean =>
  ["second list", "outer state", "pauses", "null table"].includes(twist);

/** The data that the twists need in order to show. */
export function shapeFor(choose: Choose, twists: Twist[], plain: Shape): Shape {
  const list = { ...plain, container: "list" } as const;
  if (twists.includes("protected read")) {
    return choose<Shape>(
      { ...plain, elements: "nested records", lacks: "meta" },
      { ...plain, elements: "nested records", lacks: "meta" },
      { ...plain, elements: "records", lacks: "elements" },
    );
  }
  if (twists.includes("throws")) return { ...plain, lacks: "meta" };
  if (twists.includes("second list")) return { ...list, lacks: "rows" };
  if (twists.includes("null table")) return { ...plain, container: "table", lacks: "table" };
  if (twists.includes("holes")) return { ...list, elements: "values" };
  return twists.includes("copied source") ? list : plain;
}
