import path from "node:path";
import { findFiles, type Found } from "../project/find-files.ts";
import { lintFile } from "../project/lint-file.ts";
import { Project } from "../project/project.ts";
import { emptyResult, failedResult, type FileResult } from "../project/results.ts";
import type { Format, LintCommand } from "./arguments.ts";
import type { ExitStatus } from "./exit-status.ts";
import { createJsonReport } from "./reports/json.ts";
import { locate, type Report } from "./reports/report.ts";
import { createTextReport } from "./reports/text.ts";
import { displayPath, printWarning } from "./terminal.ts";
import { Totals } from "./totals.ts";

const REPORTS: Record<Format, () => Report> = { text: createTextReport, json: createJsonReport };

export function runLint({ paths, format, fix, overrides }: LintCommand): ExitStatus {
  const project = new Project({ root: process.cwd(), overrides });
  const named = paths.map((entry) => path.resolve(entry));
  const report = REPORTS[format]();
  const totals = new Totals();
  const missingLibraries = new Set<string>();

  for (const found of findFiles(project, named)) {
    const result = resultOf(found, project, fix);
    totals.add(result);
    report.add(result);
    if (result.missingLibrary) missingLibraries.add(result.missingLibrary);
    if (result.skipped && named.includes(result.path)) {
      printWarning(`${displayPath(result.path)}: skipped because ${result.skipped}`);
    }
    for (const { rule, offset, message } of result.faults) {
      printWarning(`${locate(result, offset)}: skipped a loop, as ${rule} failed: ${message}`);
    }
  }

  for (const library of missingLibraries) {
    printWarning(`where ${library} is not a dependency, rewrites use inline helpers instead`);
  }
  report.finish(totals);
  return totals.exitStatus;
}

function resultOf(found: Found, project: Project, fix: LintCommand["fix"]): FileResult {
  switch (found.kind) {
    case "file":
      return lintFile(project, found.path, { fix, alwaysParse: found.isNamed });
    case "skipped":
      return { ...emptyResult(found.path), skipped: found.reason };
    case "error":
      return failedResult(found.path, found.reason);
  }
}
