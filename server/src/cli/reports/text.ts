import type { Range } from "../../engine/types.ts";
import { LineIndex } from "../../project/positions.ts";
import type { FileResult, PrintedFinding } from "../../project/results.ts";
import { colorsFor, plural, printable, printError, type Colors } from "../terminal.ts";
import type { Totals } from "../totals.ts";
import { excerpt } from "./excerpt.ts";
import { locate, type Report } from "./report.ts";

const LEVEL_COLORS = { hint: "dim", info: "cyan", warn: "yellow", error: "red" } as const;

export function createTextReport(): Report {
  const colors = colorsFor(process.stdout);
  return {
    add(result) {
      const { error, findings } = result;
      if (error) printError(`${locate(result, error.offset)}: ${error.message}`);
      if (findings.length === 0) return;
      const lines = new LineIndex(result.text);
      const blocks = findings.map((finding) => describeFinding(finding, result, lines, colors));
      process.stdout.write(`${blocks.join("\n\n")}\n\n`);
    },
    finish(totals) {
      process.stdout.write(`${summarize(totals, colors).join("\n")}\n`);
    },
  };
}

function describeFinding(
  finding: PrintedFinding,
  result: FileResult,
  lines: LineIndex,
  colors: Colors,
): string {
  const location = colors.bold(printable(locate(result, finding.head.start, lines)));
  const level = colors[LEVEL_COLORS[finding.level]](finding.level);
  return [
    `${location}  ${level}  ${colors.dim(finding.rule)}`,
    `  ${printable(finding.message)}`,
    "",
    ...showRewrite(finding, lines, colors),
    "",
    ...describeSafety(finding, colors).map((line) => `  ${line}`),
  ].join("\n");
}

function showRewrite({ extent, fix }: PrintedFinding, lines: LineIndex, colors: Colors): string[] {
  const first = lines.positionAt(extent.start).line;
  const last = lines.positionAt(Math.max(extent.start, extent.end - 1)).line;
  const code = Array.from({ length: last - first + 1 }, (_, index) =>
    lines.lineText(first + index),
  );
  const gutter = (label: number | ""): string =>
    colors.dim(`  ${String(label).padStart(String(last).length)} │`);

  const before = excerpt(code).map(({ index, text }) => {
    const marked = fix ? colors.red(`- ${text}`.trimEnd()) : text;
    return `${gutter(index === undefined ? "" : first + index)} ${marked}`;
  });
  const after = excerpt(fix ? inContext(fix.preview, extent, lines) : []).map(
    ({ text }) => `${gutter("")} ${colors.green(`+ ${text}`.trimEnd())}`,
  );
  return [...before, ...after];
}

/** The old code is shown in whole lines, so the new code gets the rest of those lines too. */
function inContext(preview: string, extent: Range, lines: LineIndex): string[] {
  const start = lines.positionAt(extent.start);
  const end = lines.positionAt(extent.end);
  const leading = lines.lineText(start.line).slice(0, start.column - 1);
  const trailing = end.column === 1 ? "" : lines.lineText(end.line).slice(end.column - 1);
  return `${leading.trimStart()}${preview.trimEnd()}${trailing}`.split(/\r?\n/);
}

function describeSafety({ fix, caveats }: PrintedFinding, colors: Colors): string[] {
  const label = fix?.safety === "safe" ? "accepted:" : colors.yellow("caveat:");
  const listed = caveats.map(
    ({ id, message }) => `${label} ${printable(message)} ${colors.dim(`(${id})`)}`,
  );
  switch (fix?.safety) {
    case "safe":
      return [...listed, `${colors.green("safe:")} --fix applies it`];
    case "caveats":
      return listed;
    case "repair":
      return [...listed, `${colors.yellow("repair:")} it changes behaviour, so no flag applies it`];
    case undefined:
      return [...listed, colors.dim("no automatic rewrite")];
  }
}

function summarize(totals: Totals, colors: Colors): string[] {
  const { fixed, findings, errors, safeFixes, fixesWithCaveats } = totals;
  const inFiles = (count: number, files: number): string =>
    `${plural(count, "finding")} in ${plural(files, "file")}`;
  const outcome = findings > 0 ? inFiles(findings, totals.filesWithFindings) : "no findings";
  const lines: string[] = [];
  if (fixed > 0) lines.push(colors.green(`Fixed ${inFiles(fixed, totals.filesFixed)}.`));
  lines.push(
    colors.bold(
      `Checked ${plural(totals.filesChecked, "file")}: ${outcome}${fixed > 0 ? " left" : ""}` +
        `${errors > 0 ? `, ${plural(errors, "error")}` : ""}.`,
    ),
  );
  const offers = [
    safeFixes > 0 && `--fix rewrites ${safeFixes}`,
    fixesWithCaveats > 0 && `--fix --unsafe-fixes rewrites ${safeFixes + fixesWithCaveats}`,
  ].filter(Boolean);
  if (offers.length > 0) lines.push(`${offers.join("; ")}.`);
  return lines;
}
