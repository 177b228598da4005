import { lintContents, lintFile, type LintRequest } from "../linting/lint-file.ts";
import type { Project } from "../project.ts";
import type { FileResult } from "../linting/results.ts";
import type { TypeChecker } from "../types/checker.ts";
import type { Task } from "./messages.ts";

export function runTask(
  project: Project,
  { path, alwaysParse, contents }: Task,
  request: LintRequest,
  checker?: TypeChecker,
): FileResult {
  if (contents === undefined) return lintFile(project, path, { ...request, alwaysParse }, checker);
  return lintContents(project, path, contents, { ...request, alwaysParse, dryRun: true }, checker);
}
