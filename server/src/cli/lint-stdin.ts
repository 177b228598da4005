import { buffer } from "node:stream/consumers";
import { FileError } from "../project/errors.ts";
import { lintBytes } from "../project/lint-file.ts";
import type { Project } from "../project/project.ts";
import { emptyResult, failedResult, type FileResult } from "../project/results.ts";
import { skipByName } from "../project/skip-reasons.ts";
import type { LintCommand } from "./arguments.ts";
import type { ExitStatus } from "./exit-status.ts";
import { createReport } from "./reports/create-report.ts";
import { Run } from "./run.ts";

/** Lints standard input as if it were this file, which is never written and need not exist. */
export async function lintStdin(
  command: LintCommand,
  file: string,
  project: Project,
): Promise<ExitStatus> {
  const bytes = await buffer(process.stdin);
  const result = resultOf(bytes, file, project, command);
  const printsCode = command.fix && !command.diff;
  // An editor replaces its buffer with the output, so the code comes back whatever happened.
  if (printsCode) process.stdout.write(result.change?.after ?? bytes);
  const run = new Run(await createReport(command, printsCode ? process.stderr : process.stdout), [
    file,
  ]);
  run.add(result);
  return run.finish();
}

function resultOf(bytes: Buffer, file: string, project: Project, { fix }: LintCommand): FileResult {
  try {
    project.checkOverrides();
    const skipped = skipByName(file) ?? project.whyIgnored(file, false);
    if (skipped) return { ...emptyResult(file), skipped };
    return lintBytes(project, file, bytes, { fix, dryRun: true, alwaysParse: true });
  } catch (error) {
    if (error instanceof FileError) return failedResult(error.path, error.reason);
    throw error;
  }
}
