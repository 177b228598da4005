import { analyze, fixText, mayHaveFindings } from "../engine/index.ts";
import type { Analysis, Fault, Finding, Options } from "../engine/types.ts";
import { decode, encode } from "./encoding.ts";
import { describeError, FileError } from "./errors.ts";
import type { Project } from "./project.ts";
import { emptyResult, failedResult, type FileResult, type PrintedFinding } from "./results.ts";
import { skipByText } from "./skip-reasons.ts";
import { readSource, writeSource, type SourceFile } from "./source-file.ts";

export interface LintRequest {
  /** Which rewrites to write to the file: the safe ones, or those with caveats too. */
  fix?: "safe" | "unsafe";
  /** Write nothing, and give the rewrites as the result's `change`. */
  dryRun?: boolean;
  /** Parse even a file that cannot hold a finding, to report its syntax errors. */
  alwaysParse?: boolean;
}

/** Never throws: whatever goes wrong is the result's `error`. */
export function lintFile(project: Project, file: string, request: LintRequest = {}): FileResult {
  return lintSource(project, file, () => readSource(file), request);
}

/** As `lintFile`, for contents that come from elsewhere. */
export function lintBytes(
  project: Project,
  file: string,
  bytes: Buffer,
  request: LintRequest & { dryRun: true },
): FileResult {
  return lintSource(project, file, () => ({ path: file, bytes, ...decode(bytes) }), request);
}

function lintSource(
  project: Project,
  file: string,
  read: () => SourceFile,
  request: LintRequest,
): FileResult {
  try {
    const source = read();
    const skipped = skipByText(source.text);
    if (skipped) return { ...emptyResult(file), skipped };
    if (!request.alwaysParse && !mayHaveFindings(source.text)) return emptyResult(file);
    const options = project.optionsFor(file, source.text);
    return request.fix ? fixSource(source, options, request) : lintText(source.text, options);
  } catch (error) {
    return failedResult(file, describeFailure(file, error));
  }
}

export function lintText(text: string, options: Options): FileResult {
  return toResult(text, options, analyze(text, options));
}

function fixSource(source: SourceFile, options: Options, { fix, dryRun }: LintRequest): FileResult {
  const unsafe = fix === "unsafe";
  const { text, fixed, analysis, error } = fixText(source.text, options, { unsafe });
  try {
    if (text !== source.text && !dryRun) writeSource(source, text);
  } catch (failure) {
    const message = describeFailure(source.path, failure);
    return { ...lintText(source.text, options), error: { message } };
  }
  const result = { ...toResult(text, options, analysis), fixed };
  if (text !== source.text && dryRun) {
    result.change = { before: source.bytes, after: encode(text, source.encoding) };
  }
  if (error) result.error ??= { message: `was not fully fixed: ${error}` };
  return result;
}

function toResult(text: string, options: Options, analysis: Analysis): FileResult {
  const result = emptyResult(options.filename);
  result.faults = [...analysis.faults];
  result.findings = analysis.findings.flatMap((finding) => print(finding, result.faults) ?? []);
  if (analysis.syntaxError) {
    const { message, offset } = analysis.syntaxError;
    result.error = { message: `cannot be parsed: ${message}`, offset };
  }
  if (result.error || result.findings.length > 0 || result.faults.length > 0) result.text = text;
  if (!result.error && options.library !== "auto" && options.library !== analysis.library) {
    result.missingLibrary = options.library;
  }
  return result;
}

/** Fixes are printed lazily, so a rule can still fail here; that costs its finding only. */
function print({ fix, ...finding }: Finding, faults: Fault[]): PrintedFinding | undefined {
  if (!fix) return finding;
  try {
    const { safety, title } = fix;
    return { ...finding, fix: { safety, title, preview: fix.preview(), edits: fix.edits() } };
  } catch (error) {
    faults.push({ rule: finding.rule, offset: finding.head.start, message: describeError(error) });
    return undefined;
  }
}

function describeFailure(file: string, error: unknown): string {
  if (!(error instanceof FileError)) return `cannot be analysed: ${describeError(error)}`;
  return error.path === file ? error.reason : error.message;
}
