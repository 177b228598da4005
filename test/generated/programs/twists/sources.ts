import type { Choose } from "../chooser.ts";
import type { Setting } from "../parts.ts";

/** An author's copy: it opens a Set or an iterator, or keeps the walk clear of changes. */
export const chooseCopy = (choose: Choose): string =>
  choose(
    "[...xs]",
    "Array.from(xs)",
    "[...xs]",
    "Array.from(xs)",
    "[...new Set(xs)]",
    "Array.from(new Set(xs))",
    "[...xs.values()]",
    "Array.from(xs.values())",
  );

/** Makes `xs` from the parameter, with holes that the file shows. */
export function listWithHoles(choose: Choose): Setting {
  const fill = "for (const value of given) xs[2 * filled++] = value;";
  const setUp = choose<string[]>(
    ["const xs = Array(given.length);"],
    ["const xs = new Array(given.length);", "if (given.length > 1) xs[1] = given[1];"],
    ["const xs = [];", "let filled = 0;", fill],
    ["const xs = [];", "for (const value of given) xs[Math.abs(value) % 7 || 0] = value;"],
  );
  return { setUp, listParameter: "given" };
}
