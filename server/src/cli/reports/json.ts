import type { Caveat, Level } from "../../engine/types.ts";
import { toEslintFix, type EslintFix } from "../../project/eslint-fix.ts";
import { LineIndex } from "../../project/positions.ts";
import type { FileResult, PrintedFinding } from "../../project/results.ts";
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

/** ESLint's result format, one file to a line. */
export function createJsonReport(output: Output): Report {
  let isFirst = true;
  return {
    add(result) {
      if (result.skipped) return;
      // JSON.stringify leaves C1 controls as they are; their \u escapes are valid JSON too.
      const json = printable(JSON.stringify(toEslintResult(result)));
      output.write(`${isFirst ? "[" : ","}\n${json}`);
      isFirst = false;
    },
    finish() {
      output.write(isFirst ? "[]\n" : "\n]\n");
    },
  };
}

function toEslintResult({ path, text, findings, error }: FileResult): EslintResult {
  const lines = new LineIndex(text);
  const messages = findings.map((finding) => toMessage(finding, text, lines));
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
    caveats,
  };
  if (fix?.safety === "safe") message.fix = toEslintFix(fix.edits, text);
  else if (fix) message.suggestions = [{ desc: fix.title, fix: toEslintFix(fix.edits, text) }];
  return message;
}
