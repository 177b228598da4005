import path from "node:path";
import { findFiles, type Found } from "../project/find-files.ts";
import { lintFile, type LintRequest } from "../project/lint-file.ts";
import { Project } from "../project/project.ts";
import { emptyResult, failedResult, type FileResult } from "../project/results.ts";
import type { LintCommand } from "./arguments.ts";
import type { ExitStatus } from "./exit-status.ts";
import { ProgressBar } from "./progress.ts";
import { createReport } from "./reports/create-report.ts";
import { Run } from "./run.ts";

export async function runLint(command: LintCommand): Promise<ExitStatus> {
  const { paths, fix, diff, configurationFile, overrides } = command;
  const root = process.cwd();
  const project = new Project({ root, configurationFile, overrides });
  if (command.stdinFilename !== undefined) {
    return (await import("./lint-stdin.ts")).lintStdin(command, command.stdinFilename, project);
  }
  project.checkOverrides();

  const named = paths.map((entry) => path.resolve(entry));
  const files = [
    ...named.flatMap((entry) => complaintIfEmpty(project, entry)),
    ...findFiles(project, named.length > 0 ? named : [root]),
  ];
  const run = new Run(await createReport(command, process.stdout), named);
  const progress = showsProgress(command)
    ? new ProgressBar(files.length, process.stderr)
    : undefined;
  for (const found of files) {
    const result = resultOf(found, project, { fix, dryRun: diff });
    if (hasNews(result)) progress?.clear();
    run.add(result);
    progress?.advance();
  }
  progress?.clear();
  return run.finish();
}

/** A mistyped or emptied folder must not pass in CI. */
function complaintIfEmpty(project: Project, named: string): Found[] {
  if (!findFiles(project, [named]).next().done) return [];
  return [{ kind: "error", path: named, reason: "has no JavaScript or TypeScript files to lint" }];
}

function resultOf(found: Found, project: Project, request: LintRequest): FileResult {
  switch (found.kind) {
    case "file":
      return lintFile(project, found.path, { ...request, alwaysParse: found.isNamed });
    case "skipped":
      return { ...emptyResult(found.path), skipped: found.reason };
    case "error":
      return failedResult(found.path, found.reason);
  }
}

function showsProgress({ format, statistics }: LintCommand): boolean {
  // The JSON report leaves its last line open, and the bar would erase it.
  const sharesLine = format === "json" && !statistics && process.stdout.isTTY;
  return process.stderr.isTTY && process.env.TERM !== "dumb" && !sharesLine;
}

function hasNews({ findings, faults, error, skipped, change }: FileResult): boolean {
  return findings.length > 0 || faults.length > 0 || Boolean(error ?? skipped ?? change);
}
