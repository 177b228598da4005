import path from "node:path";
import { findFiles, type Found } from "../project/search/find-files.ts";
import { LintQueue } from "../project/pool/lint-queue.ts";
import { Project } from "../project/project.ts";
import type { FileResult } from "../project/linting/results.ts";
import type { LintCommand } from "./arguments.ts";
import type { ExitStatus } from "./exit-status.ts";
import { ProgressBar } from "./progress.ts";
import { createReport, partsOmittedBy } from "./reports/create-report.ts";
import { passOnStopSignals } from "./signals.ts";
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
  const queue = new LintQueue(project, { fix, dryRun: diff, omit: partsOmittedBy(command) });
  queue.add(named.flatMap((entry) => complaintIfEmpty(project, entry)));
  queue.add(findFiles(project, named.length > 0 ? named : [root]));
  passOnStopSignals(queue);
  const run = new Run(await createReport(command, process.stdout), named);
  const progress = showsProgress(command)
    ? new ProgressBar(queue.length, process.stderr)
    : undefined;
  await queue.run((result) => {
    if (hasNews(result)) progress?.clear();
    run.add(result);
    progress?.advance();
  });
  progress?.clear();
  return run.finish();
}

/** A mistyped or emptied folder must not pass in CI. */
function complaintIfEmpty(project: Project, named: string): Found[] {
  if (!findFiles(project, [named]).next().done) return [];
  return [{ kind: "error", path: named, reason: "has no JavaScript or TypeScript files to lint" }];
}

function showsProgress({ format, statistics }: LintCommand): boolean {
  // The JSON report leaves its last line open, and the bar would erase it.
  const sharesLine = format === "json" && !statistics && process.stdout.isTTY;
  return process.stderr.isTTY && process.env.TERM !== "dumb" && !sharesLine;
}

function hasNews({ findings, faults, error, skipped, change }: FileResult): boolean {
  return findings.length > 0 || faults.length > 0 || Boolean(error ?? skipped ?? change);
}
