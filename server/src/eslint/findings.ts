import path from "node:path";
import type { Rule, SourceCode } from "eslint";
import { mayHaveFindings } from "../engine/index.ts";
import { describeError, FileError } from "../project/files/errors.ts";
import { MAX_FILE_BYTES, TOO_DEEP, TOO_LARGE } from "../project/files/limits.ts";
import { lintText } from "../project/linting/lint-file.ts";
import { realPathOf } from "../project/files/directories.ts";
import { Project } from "../project/project.ts";
import type { PrintedFinding } from "../project/linting/results.ts";
import { skipByName, skipByTarget, skipByText } from "../project/search/skip-reasons.ts";

/** What ESLint calls code that it was given without a file name. */
const UNNAMED = /^<(?:input|text)>$/;

/** Every rule is given the same `SourceCode`, and each pass of `--fix` a new one. */
const analysed = new WeakMap<SourceCode, { file: string; findings: PrintedFinding[] }>();

/** The findings of all rules, hints included. The first rule to ask pays for the analysis. */
export function findingsIn({ sourceCode, filename, cwd }: Rule.RuleContext): PrintedFinding[] {
  const file = path.resolve(cwd, UNNAMED.test(filename) ? "input.js" : filename);
  let entry = analysed.get(sourceCode);
  if (entry?.file !== file) {
    try {
      entry = { file, findings: lint(sourceCode, file, cwd) };
    } catch (error) {
      if (error instanceof FileError) throw new Error(`Loopless: ${error.message}`);
      entry = { file, findings: refuse(file, describeError(error)) };
    }
    analysed.set(sourceCode, entry);
  }
  return entry.findings;
}

function lint(sourceCode: SourceCode, file: string, root: string): PrintedFinding[] {
  const { text } = sourceCode;
  if (skipByName(file) || !mayHaveFindings(text) || skipByText(text)) return [];
  // An editor keeps ESLint loaded, and nothing tells a plugin that a configuration has changed.
  const project = new Project({ root });
  if (project.whyIgnored(file, false) || skipByTarget(file, realPathOf(file))) return [];
  if (text.length > MAX_FILE_BYTES) return refuse(file, TOO_LARGE);
  const options = project.optionsFor(file, text);
  const { findings, faults, error } = lintText(text, options, ["preview"]);
  // Any other syntax error is for ESLint's own parser to report.
  if (error?.message.endsWith(TOO_DEEP)) return refuse(file, TOO_DEEP);
  for (const { rule, offset, message } of faults) {
    const { line } = sourceCode.getLocFromIndex(offset);
    process.emitWarning(
      `${file}:${line}: skipped a loop, as ${rule} failed: ${message}`,
      "Loopless",
    );
  }
  return findings;
}

/** An exception would end ESLint's whole run. */
function refuse(file: string, cause: string): PrintedFinding[] {
  process.emitWarning(`${file}: cannot be analysed: ${cause}`, "Loopless");
  return [];
}
