import type { Choose } from "../chooser.ts";
import type { Setting, Shape } from "../parts.ts";

export interface Neighbours extends Setting {
  before: string[];
  /** Between the seeds and the loop. */
  between: string[];
  after: string[];
}

export const NO_NEIGHBOURS: Neighbours = { before: [], between: [], after: [] };

/** Without a semicolon before them, these continue an expression. */
const JOINERS = [
  "[marks[0], marks[1]] = [marks[1], marks[0]];",
  "(limit > 0 ? marks : []).push(3);",
  "`ab`.replace(/./g, (letter) => marks.push(letter));",
];
const SEED_CHANGERS = ["limit += 1;", "[limit] = [limit - 1];", "fallback = null;"];
const LIST_CHANGERS = ["xs.reverse();", "xs = xs.slice(1);", "xs.push(fallback);"];

export function chooseNeighbours(choose: Choose, { container, elements }: Shape): Neighbours {
  // The fields of a record's fallback are read, so it has to stay.
  const seedChangers = elements === "values" ? SEED_CHANGERS : SEED_CHANGERS.slice(0, -1);
  const changers = [...seedChangers, ...(container === "list" ? LIST_CHANGERS : [])];
  const joiner = () => [choose(...JOINERS)];
  const changer = (from = changers) => [choose(...from)];
  // A null in the list would make its declared type untrue.
  const early = changers.filter((one) => one !== "fallback = null;");
  const emptyCheck = container === "list" ? ["if (xs.length === 0) return null;"] : [];
  return {
    setUp: ["const marks = [1, 2];"],
    alsoReturned: ["marks"],
    before: choose([], [], joiner(), changer(early), emptyCheck),
    between: choose([], [], joiner(), changer(), changer()),
    after: choose([], joiner(), joiner(), joiner(), changer()),
  };
}

/** Keeps only the semicolons that the meaning needs, at the start of a line as is the custom. */
export const withoutSemicolons = (text: string): string =>
  text.replace(/;\n( *)([([`]?)/g, (_, indent: string, opener: string) =>
    opener ? `\n${indent};${opener}` : `\n${indent}`,
  );
