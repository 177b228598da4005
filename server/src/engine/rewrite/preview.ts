/** What edits do to a file, as the lines of a diff. */
import { diffArrays } from "diff";
import { SourceFile } from "../syntax/source-file.ts";
import type { Edit, PreviewLine } from "../types.ts";
import { linesOf, textAfter } from "./edits.ts";

/** A longer run of unchanged lines is left out. */
const LONGEST_CONTEXT = 3;

/** A diff takes time in the square of the lines that differ. */
const MOST_DIFFERENCES = 400;

/** @param edits Sorted, and not overlapping. */
export function previewOf(file: SourceFile, edits: readonly Edit[]): PreviewLine[] {
  const span = linesOf(file, edits);
  const [before, after] = [file.textOf(span).split("\n"), textAfter(file, span, edits).split("\n")];
  const runs = diffArrays(before, after, { maxEditLength: MOST_DIFFERENCES }) ?? [
    { removed: true, added: false, value: before },
    { removed: false, added: true, value: after },
  ];
  let offset = span.start;
  return runs.flatMap(({ added, removed, value }, at): PreviewLine[] => {
    const kind = added ? "added" : removed ? "removed" : "kept";
    const shown = value.map((row): PreviewLine => {
      const text = row.replace(/\r$/, "");
      if (added) return { kind, text };
      offset += row.length + 1;
      return { kind, text, offset: offset - row.length - 1 };
    });
    if (kind !== "kept") return shown;
    if (at === 0 || at === runs.length - 1) return [];
    return shown.length > LONGEST_CONTEXT ? [{ kind: "gap", text: "" }] : shown;
  });
}
