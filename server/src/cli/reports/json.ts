import type { Caveat, Level } from "../../engine/types.ts";
import { toEslintFix, type EslintFix } from "../../project/reporting/eslint-fix.ts";
import { LineIndex } from "../../project/files/positions.ts";
import type { FileResult, PrintedFinding } from "../../project/linting/results.ts";
import { printable } from "../terminal.ts";
import type { Output, Report } from "./report.ts";

export interface EslintMessage {
  ruleId: string | null;
  severity: 1 | 2;
  message: string;
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
  fatal?: true;
  fix?: EslintFix;
  suggestions?: { desc: string; fix: EslintFix }[];
  level: Level;
  caveats: Caveat[];
  /** What the fix does beside the rewrite, such as "adds the helper minBy". */
  adds?: string;
  /** After `--fix`: the error that its rewrite would have added. */
  typeError?: string;
}

export interface EslintResult {
  filePath: string;
  messages: EslintMessage[];
  suppressedMessages: [];
  errorCount: number;
  fatalErrorCount: number;
  warningCount: number;
  fixableErrorCount: number;
  fixableWarningCount: number;
}

/** Most files give one short line, and each write is a system call. */
const WRITE_SIZE = 32_768;

/**
 * A fix spans the text from its loop to its import or helper, so a huge file with many findings
 * would print gigabytes. Once a file's fixes add up to this much, only short ones are given.
 */
const FIX_CHARACTERS = { perFile: 16 * 1024 * 1024, short: 4096 };

/** ESLint's result format, one file to a line. */
export function createJsonReport(output: Output): Report {
  let isFirst = true;
  let pending = "";
  return {
    showsTypeErrors: true,
    add(result) {
      if (result.skipped) return;
      // JSON.stringify leaves C1 controls as they are; their \u escapes are valid JSON too.
      pending += `${isFirst ? "[" : ","}\n${printable(JSON.stringify(toEslintResult(result)))}`;
      isFirst = false;
      if (pending.length < WRITE_SIZE) return;
      output.write(pending);
      pending = "";
    },
    finish() {
      output.write(isFirst ? "[]\n" : `${pending}\n]\n`);
    },
  };
}

function toEslintResult({ path, text, findings, error }: FileResult): EslintResult {
  const lines = new LineIndex(text);
  let fixCharacters = 0;
  const messages = findings.map((finding) => {
    const edits = finding.fix?.edits ?? [];
    const span = (edits.at(-1)?.end ?? 0) - (edits[0]?.start ?? 0);
    fixCharacters += span;
    const fits = span <= FIX_CHARACTERS.short || fixCharacters <= FIX_CHARACTERS.perFile;
    return toMessage(fits ? finding : { ...finding, fix: undefined }, text, lines);
  });
  if (error) {
    messages.unshift({
      ruleId: null,
      severity: 2,
      fatal: true,
      message: error.message,
      ...lines.positionAt(error.offset ?? 0),
      level: "error",
      caveats: [],
    });
  }
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity === 1);
  return {
    filePath: path,
    messages,
    suppressedMessages: [],
    errorCount: errors.length,
    fatalErrorCount: error ? 1 : 0,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
  };
}

function toMessage(finding: PrintedFinding, text: string, lines: LineIndex): EslintMessage {
  const { rule, level, head, caveats, fix } = finding;
  const end = lines.positionAt(head.end);
  const message: EslintMessage = {
    ruleId: rule,
    severity: level === "error" ? 2 : 1,
    message: finding.message,
    ...lines.positionAt(head.start),
    endLine: end.line,
    endColumn: end.column,
    level,
    caveats: caveats.map(({ id, message }) => ({ id, message })),
    adds: fix?.adds,
    typeError: finding.typeError,
  };
  if (fix?.safety === "safe") message.fix = toEslintFix(fix.edits, text);
  else if (fix) message.suggestions = [{ desc: fix.title, fix: toEslintFix(fix.edits, text) }];
  return message;
}
