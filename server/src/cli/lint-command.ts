import { findFiles } from "../project/search/find-files.ts";
import { LintQueue } from "../project/pool/lint-queue.ts";
import { Project } from "../project/project.ts";
import type { FileResult } from "../project/linting/results.ts";
import type { LintCommand } from "./arguments.ts";
import type { ExitStatus } from "./exit-status.ts";
import { changedSince, complaintIfEmpty, onlyChanged, resolvePaths } from "./inputs.ts";
import { ProgressBar } from "./progress.ts";
import { createReport, hintsToCount, partsOmittedBy } from "./reports/create-report.ts";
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

  const changed = await changedSince(command.since);
  const targets = await resolvePaths(paths);
  const named = targets.filter((target) => typeof target === "string");
  const queue = new LintQueue(project, {
    fix,
    dryRun: diff,
    omit: partsOmittedBy(command),
    notices: true,
  });
  queue.add(targets.flatMap((target) => complaintIfEmpty(project, target)));
  queue.add(onlyChanged(findFiles(project, targets.length > 0 ? targets : [root]), changed));
  queue.request.hiddenHints = hintsToCount(command, queue.isLittleWork);
  passOnStopSignals(queue);
  const run = new Run(await createReport(command, process.stdout), named, queue.request);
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

function showsProgress({ format, statistics }: LintCommand): boolean {
  // The JSON report leaves its last line open, and the bar would erase it.
  const sharesLine = format === "json" && !statistics && process.stdout.isTTY;
  return process.stderr.isTTY && process.env.TERM !== "dumb" && !sharesLine;
}

function hasNews({ findings, faults, notices, error, skipped, change }: FileResult): boolean {
  return findings.length > 0 || faults.length > 0 || Boolean(notices ?? error ?? skipped ?? change);
}
