import type { Range } from "../../engine/types.ts";
import { LineIndex } from "../../project/files/positions.ts";
import type { FileResult, PrintedFinding } from "../../project/linting/results.ts";
import { wouldAdd } from "../../project/reporting/types.ts";
import { colorsFor, printable, type Colors } from "../terminal.ts";
import { excerpt } from "./excerpt.ts";
import { locate, printFileError, type Output, type Report } from "./report.ts";
import { summarize } from "./summary.ts";

const LEVEL_COLORS = { hint: "dim", info: "cyan", warn: "yellow", error: "red" } as const;

export function createTextReport(output: Output): Report {
  const colors = colorsFor(output);
  return {
    showsTypeErrors: true,
    add(result) {
      printFileError(result);
      const { findings } = result;
      if (findings.length === 0) return;
      const lines = new LineIndex(result.text);
      const blocks = findings.map((finding) => describeFinding(finding, result, lines, colors));
      output.write(`${blocks.join("\n\n")}\n\n`);
    },
    finish(totals) {
      output.write(`${summarize(totals, colors).join("\n")}\n`);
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

function describeSafety({ fix, caveats, typeError }: PrintedFinding, colors: Colors): string[] {
  if (typeError) return [`${colors.yellow("not fixed:")} ${printable(wouldAdd(typeError))}`];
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
