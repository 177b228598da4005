/** From the paths on the command line to the files that are linted. */
import { existsSync } from "node:fs";
import path from "node:path";
import type { ChangedFiles } from "../project/changes/changed-files.ts";
import type { Input } from "../project/pool/lint-queue.ts";
import type { Project } from "../project/project.ts";
import { findFiles, type Found, type Pattern } from "../project/search/find-files.ts";

/** Absolute paths, and patterns. A path that exists is never a pattern, as `pages/[id].ts` may be a file. */
export async function resolvePaths(paths: string[]): Promise<(string | Pattern)[]> {
  const mayBeGlob = (text: string): boolean => /[*?[{(]/.test(text) && !existsSync(text);
  const globs = paths.some(mayBeGlob) ? await import("../project/search/globs.ts") : undefined;
  return paths.map(
    (text) => (mayBeGlob(text) && globs!.asPattern(text, process.cwd())) || path.resolve(text),
  );
}

/** A mistyped or emptied folder must not pass in CI. */
export function complaintIfEmpty(project: Project, named: string | Pattern): Found[] {
  if (!findFiles(project, [named]).next().done) return [];
  return typeof named === "string"
    ? [{ kind: "error", path: named, reason: "has no JavaScript or TypeScript files to lint" }]
    : [{ kind: "error", path: path.resolve(named.text), reason: "matches no file to lint" }];
}

export async function changedSince(ref: string | undefined): Promise<ChangedFiles | undefined> {
  if (ref === undefined) return undefined;
  const { ChangedFiles } = await import("../project/changes/changed-files.ts");
  return new ChangedFiles(process.cwd(), ref);
}

export function* onlyChanged(
  inputs: Iterable<Input>,
  changed: ChangedFiles | undefined,
): Generator<Input> {
  for (const input of inputs) {
    const change = changed && input.kind === "file" ? changed.of(input.path) : {};
    if (change) yield change.earlier ? { ...input, ...change } : input;
  }
}
