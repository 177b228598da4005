import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { EslintMessage, EslintResult } from "../../server/src/cli/reports/json.ts";
import { codeFilesIn } from "../corpus/corpus.ts";
import { formatHunk, hunksBetween, type Hunk } from "./hunks.ts";

export interface Rewrite {
  /** The loop's place in the original, its rule and its caveats. */
  id: string;
  hunk: Hunk;
}

export interface ChangedFile {
  /** From the root of the copy. */
  path: string;
  before: string;
  after: string;
  hunks: Hunk[];
  rewrites: Rewrite[];
}

/** Texts by path. */
export type Snapshot = Map<string, string>;

export function takeSnapshot(copy: string): Snapshot {
  return new Map(codeFilesIn(copy).map((path) => [path, readFileSync(join(copy, path), "utf8")]));
}

export function pathsThatDiffer(before: Snapshot, after: Snapshot): string[] {
  return [...after.keys()].filter((path) => before.get(path) !== after.get(path));
}

/** The findings of the original that a run would apply, by path. */
export function fixableFindings(
  copy: string,
  results: EslintResult[],
  isUnsafe: boolean,
): Map<string, EslintMessage[]> {
  const isApplied = ({ fix, suggestions, caveats }: EslintMessage) =>
    fix !== undefined || (isUnsafe && suggestions !== undefined && caveats.length > 0);
  return new Map(
    results.map(({ filePath, messages }) => [relative(copy, filePath), messages.filter(isApplied)]),
  );
}

export function changedFiles(
  original: Snapshot,
  fixed: Snapshot,
  findings: Map<string, EslintMessage[]>,
): ChangedFile[] {
  return pathsThatDiffer(original, fixed).map((path) => {
    const before = original.get(path) ?? "";
    const after = fixed.get(path) ?? "";
    const hunks = hunksBetween(before, after);
    const rewrites = (findings.get(path) ?? []).flatMap((finding) => {
      const { line, endLine = line, column, ruleId, caveats } = finding;
      const hunk = hunks.find(({ oldStart, oldEnd }) => oldStart <= endLine && line < oldEnd);
      const id = [`${path}:${line}:${column}`, ruleId, ...caveats.map(({ id }) => id)].join(" ");
      return hunk ? [{ id, hunk }] : [];
    });
    return { path, before, after, hunks, rewrites };
  });
}

/** The change closest to a line of the fixed text, as a loop and its rewrite. */
export function describeChangeNear(file: ChangedFile, line: number): string {
  const distance = ({ newStart, newEnd }: Hunk) => Math.max(newStart - line, line - newEnd + 1, 0);
  const [hunk] = file.hunks.toSorted((a, b) => distance(a) - distance(b));
  if (!hunk) return "";
  const ids = file.rewrites.filter((rewrite) => rewrite.hunk === hunk).map(({ id }) => `    ${id}`);
  return [...ids, formatHunk(hunk, file.before, file.after)].join("\n");
}
