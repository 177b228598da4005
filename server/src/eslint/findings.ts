import type { Rule, SourceCode } from "eslint";
import { isComponent, mayHaveFindings, type Options } from "../engine/index.ts";
import { describeError, FileError } from "../project/files/errors.ts";
import { MAX_FILE_BYTES, TOO_DEEP, TOO_LARGE } from "../project/files/limits.ts";
import { lintText } from "../project/linting/lint-file.ts";
import { realPathOf } from "../project/files/directories.ts";
import { Project } from "../project/project.ts";
import type { FileResult, PrintedFinding } from "../project/linting/results.ts";
import { isCheckedByCompiler, withTypes } from "../project/linting/with-types.ts";
import { goingOnWithoutTypes } from "../project/reporting/types.ts";
import { createTypeChecker, type TypeChecker } from "../project/types/checker.ts";
import { skipByName, skipByTarget, skipByText } from "../project/search/skip-reasons.ts";
import { lintedFileOf, type LintedFile } from "./linted-file.ts";

/** An editor keeps ESLint loaded and tells it of no change, so files are read again after such a pause. */
const PAUSE_MS = 1000;

/** Every rule is given the same `SourceCode`, and each pass of `--fix` a new one. */
const analysed = new WeakMap<SourceCode, { name: string; findings: PrintedFinding[] }>();
const typesProblems = new Set<string>();
let checker: TypeChecker | undefined;
let lastUse = 0;

/** The first rule to ask pays for the analysis. Only the fixes of these findings are tried on the compiler. */
export function findingsIn(
  context: Rule.RuleContext,
  isWanted: (finding: PrintedFinding) => boolean,
): PrintedFinding[] {
  const { sourceCode, cwd } = context;
  const file = lintedFileOf(context);
  let entry = analysed.get(sourceCode);
  if (entry?.name !== file.name) {
    entry = { name: file.name, findings: lintOrRefuse(sourceCode, file, cwd) };
    analysed.set(sourceCode, entry);
  }
  const wanted = entry.findings.filter(isWanted);
  const checks = wanted.flatMap(({ fix, head }) => (fix ? head.start : []));
  if (checks.length === 0 || !isChecked(file.standIn, cwd, sourceCode.text)) return wanted;
  return lintOrRefuse(sourceCode, file, cwd, checks).filter(isWanted);
}

function isChecked(file: string, root: string, text: string): boolean {
  const project = new Project({ root });
  return project.hasTypes(file) && isCheckedByCompiler(project.optionsFor(file, text));
}

function lintOrRefuse(
  sourceCode: SourceCode,
  file: LintedFile,
  root: string,
  checks?: number[],
): PrintedFinding[] {
  try {
    return lint(sourceCode, file, root, checks);
  } catch (error) {
    if (error instanceof FileError) throw new Error(`Loopless: ${error.message}`);
    return refuse(file.name, describeError(error));
  }
}

function lint(
  sourceCode: SourceCode,
  { name, physical, standIn }: LintedFile,
  root: string,
  checks?: number[],
): PrintedFinding[] {
  const { text } = sourceCode;
  // ESLint would apply the fixes of two scripts at once, though they share one scope.
  if (isComponent(physical) || isComponent(standIn)) return [];
  if (skipByName(standIn) || !mayHaveFindings(text) || skipByText(text)) return [];
  // An editor keeps ESLint loaded, and nothing tells a plugin that a configuration has changed.
  const project = new Project({ root });
  if (project.whyIgnored(physical, false) || project.whyIgnored(name, false)) return [];
  if (skipByTarget(physical, realPathOf(physical))) return [];
  if (text.length > MAX_FILE_BYTES) return refuse(name, TOO_LARGE);
  const work = (options: Options): FileResult =>
    lintText(text, options, { omit: ["preview"], checks });
  const { findings, faults, error } = typed(project, project.optionsFor(standIn, text), work);
  // Any other syntax error is for ESLint's own parser to report.
  if (error?.message.endsWith(TOO_DEEP)) return refuse(name, TOO_DEEP);
  for (const { rule, offset, message } of checks ? [] : faults) {
    const { line } = sourceCode.getLocFromIndex(offset);
    process.emitWarning(
      `${name}:${line}: skipped a loop, as ${rule} failed: ${message}`,
      "Loopless",
    );
  }
  return findings;
}

function typed(
  project: Project,
  options: Options,
  work: (options: Options) => FileResult,
): FileResult {
  const untyped = withTypes(project, options, undefined, work);
  if (!untyped.awaitsTypes) return untyped.outcome;
  if (performance.now() - lastUse > PAUSE_MS) checker?.forgetFiles();
  const { outcome, typesProblem } = withTypes(
    project,
    options,
    (checker ??= createTypeChecker()),
    work,
  );
  lastUse = performance.now();
  if (typesProblem && !typesProblems.has(typesProblem)) {
    typesProblems.add(typesProblem);
    process.emitWarning(goingOnWithoutTypes(typesProblem), "Loopless");
  }
  return outcome;
}

/** An exception would end ESLint's whole run. */
function refuse(file: string, cause: string): PrintedFinding[] {
  process.emitWarning(`${file}: cannot be analysed: ${cause}`, "Loopless");
  return [];
}
