/** Which lines of a text differ from what git holds. */
import { diffArrays } from "diff";
import { once } from "../../engine/decline.ts";
import type { Options } from "../../engine/index.ts";
import { decode } from "../files/encoding.ts";
import { LineIndex } from "../files/positions.ts";
import type { Earlier } from "./changed-files.ts";
import { git } from "./git.ts";

/** A diff takes time in the square of this. A file that differs in more lines counts as new. */
const MOST_EDITS = 3000;

/** A line that is only indented anew, or that ends otherwise, is the same code. */
const linesOf = (text: string): string[] => text.split(/\r\n?|\n/).map((line) => line.trim());

export function changedSince({ repository, object }: Earlier): NonNullable<Options["scope"]> {
  const before = once(() => {
    const bytes = git(repository, ["cat-file", "blob", object]);
    if (!bytes) throw new Error(`git cannot give ${object}`);
    return linesOf(decode(bytes).text);
  });
  return (text) => {
    const parts = diffArrays(before(), linesOf(text), { maxEditLength: MOST_EDITS });
    if (!parts) return () => true;
    // Lines that are gone lie half a line before the next.
    const changed: number[] = [];
    let line = 1;
    for (const { added, removed, count } of parts) {
      if (removed) changed.push(line - 0.5);
      if (added) for (let at = 0; at < count; at++) changed.push(line + at);
      if (!removed) line += count;
    }
    const lines = new LineIndex(text);
    return ({ start, end }) => {
      const [first, last] = [start, Math.max(start, end - 1)].map(
        (offset) => lines.positionAt(offset).line,
      );
      return changed.some((one) => first! <= one && one <= last!);
    };
  };
}
