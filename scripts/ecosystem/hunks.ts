import { diffLines } from "diff";

/** Neighbouring changed lines. Lines count from 1, and each end is exclusive. */
export interface Hunk {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** Unchanged lines that hold only braces and blanks are chance matches inside one rewrite. */
const NO_WORDS = /^\W*$/;

export function hunksBetween(before: string, after: string): Hunk[] {
  const hunks: Hunk[] = [];
  let open: Hunk | undefined;
  let oldLine = 1;
  let newLine = 1;
  for (const { added, removed, count, value } of diffLines(before, after)) {
    const isChange = added || removed;
    if (isChange && !open) {
      open = { oldStart: oldLine, oldEnd: oldLine, newStart: newLine, newEnd: newLine };
      hunks.push(open);
    }
    if (!added) oldLine += count;
    if (!removed) newLine += count;
    if (isChange && open) Object.assign(open, { oldEnd: oldLine, newEnd: newLine });
    else if (!NO_WORDS.test(value)) open = undefined;
  }
  return hunks;
}

export function formatHunk(hunk: Hunk, before: string, after: string): string {
  const marked = (mark: string, text: string, start: number, end: number) =>
    text
      .split(/\r?\n/)
      .slice(start - 1, end - 1)
      .filter((line) => line.trim() !== "")
      .map((line) => `    ${mark} ${line}`);
  return [
    ...marked("-", before, hunk.oldStart, hunk.oldEnd),
    ...marked("+", after, hunk.newStart, hunk.newEnd),
  ].join("\n");
}
