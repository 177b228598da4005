import { buffer } from "node:stream/consumers";
import { FileError } from "../project/files/errors.ts";
import { LintQueue, type Input } from "../project/pool/lint-queue.ts";
import type { Project } from "../project/project.ts";
import { skipByName } from "../project/search/skip-reasons.ts";
import type { LintCommand } from "./arguments.ts";
import type { ExitStatus } from "./exit-status.ts";
import { createReport, hintsToCount, partsOmittedBy } from "./reports/create-report.ts";
import { Run } from "./run.ts";
import { passOnStopSignals } from "./signals.ts";

/** Lints standard input as if it were this file, which is never written and need not exist. */
export async function lintStdin(
  command: LintCommand,
  file: string,
  project: Project,
): Promise<ExitStatus> {
  const bytes = await buffer(process.stdin);
  const queue = new LintQueue(project, {
    fix: command.fix,
    dryRun: true,
    createsModule: false,
    omit: partsOmittedBy(command),
    notices: true,
    hiddenHints: hintsToCount(command, true),
  });
  queue.add([inputOf(bytes, file, project)]);
  passOnStopSignals(queue);
  const printsCode = command.fix && !command.diff;
  const report = await createReport(command, printsCode ? process.stderr : process.stdout);
  const run = new Run(report, [file], queue.request);
  await queue.run((result) => {
    // An editor replaces its buffer with the output, so the code comes back whatever happened.
    if (printsCode) process.stdout.write(result.change?.after ?? bytes);
    run.add(result);
  });
  return run.finish();
}

function inputOf(bytes: Buffer, file: string, project: Project): Input {
  try {
    project.checkOverrides();
    const reason = skipByName(file) ?? project.whyIgnoredOnTheWay(file, false);
    return reason
      ? { kind: "skipped", path: file, reason }
      : { kind: "contents", path: file, bytes };
  } catch (error) {
    if (error instanceof FileError)
      return { kind: "error", path: error.path, reason: error.reason };
    throw error;
  }
}
