import { lintContents, lintFile, type LintRequest } from "../linting/lint-file.ts";
import type { Project } from "../project.ts";
import type { FileResult } from "../linting/results.ts";
import type { Task } from "./messages.ts";

export function runTask(project: Project, task: Task, request: LintRequest): FileResult {
  const { path, alwaysParse, contents } = task;
  if (contents === undefined) return lintFile(project, path, { ...request, alwaysParse });
  return lintContents(project, path, contents, { ...request, alwaysParse, dryRun: true });
}
