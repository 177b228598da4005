import { groupBy } from "es-toolkit";
import type { Outcome } from "./workloads/record.ts";

const EXCERPT_LENGTH = 160;

export interface ChangedResult {
  name: string;
  difference: string;
}

/** The cases that worked in the original and now give something else. */
export function changedResults(before: Outcome[], after: Outcome[]): ChangedResult[] {
  const texts = new Map(after.map(({ name, text }) => [name, text]));
  return before
    .filter(({ name, hasFailed, text }) => !hasFailed && texts.get(name) !== text)
    .map(({ name, text }) => ({
      name,
      difference: firstDifference(text, texts.get(name) ?? "not run"),
    }));
}

/** Each difference once, since one bad rewrite can fail a thousand tests alike. */
export function describeChangedResults(results: ChangedResult[]): string[] {
  const groups = Object.values(groupBy(results, ({ difference }) => difference));
  return groups.flatMap(([first, ...others]) => {
    const more = others.length > 0 ? `, and ${others.length} more` : "";
    return first ? `${first.name}${more}\n${first.difference}` : [];
  });
}

function firstDifference(before: string, after: string): string {
  const oldLines = before.split("\n");
  const newLines = after.split("\n");
  const differing = oldLines.findIndex((line, index) => line !== newLines[index]);
  const index = differing < 0 ? oldLines.length : differing;
  const excerpt = (lines: string[]) => (lines[index] ?? "").trim().slice(0, EXCERPT_LENGTH);
  return `    was: ${excerpt(oldLines)}\n    now: ${excerpt(newLines)}`;
}
