import { applyEdits } from "../../engine/index.ts";
import type { Edit } from "../../engine/types.ts";

export interface EslintFix {
  range: [number, number];
  text: string;
}

/** An ESLint fix is one range, so it takes in the text between the edits. */
export function toEslintFix(edits: readonly Edit[], text: string): EslintFix {
  const start = edits[0]?.start ?? 0;
  const end = edits.at(-1)?.end ?? 0;
  const shifted = edits.map((edit) => ({
    ...edit,
    start: edit.start - start,
    end: edit.end - start,
  }));
  return { range: [start, end], text: applyEdits(text.slice(start, end), shifted) };
}
