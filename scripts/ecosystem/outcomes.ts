import type { Outcome } from "./workloads/record.ts";

const EXCERPT_LENGTH = 240;

/** One line or more for each case that worked in the original and now gives something else. */
export function changedOutcomes(before: Outcome[], after: Outcome[]): string[] {
  const texts = new Map(after.map(({ name, text }) => [name, text]));
  return before
    .filter(({ name, hasFailed, text }) => !hasFailed && texts.get(name) !== text)
    .map(({ name, text }) => `${name}\n${firstDifference(text, texts.get(name) ?? "not run")}`);
}

function firstDifference(before: string, after: string): string {
  const oldLines = before.split("\n");
  const newLines = after.split("\n");
  const differing = oldLines.findIndex((line, index) => line !== newLines[index]);
  const index = differing < 0 ? oldLines.length : differing;
  const excerpt = (lines: string[]) => (lines[index] ?? "").trim().slice(0, EXCERPT_LENGTH);
  return `    was: ${excerpt(oldLines)}\n    now: ${excerpt(newLines)}`;
}
