import type { Caveat, PreviewLine } from "../../engine/index.ts";
import { isAssumption } from "../../engine/titles.ts";
import type { Range } from "../../engine/types.ts";
import { LineIndex } from "../../project/files/positions.ts";
import type { FileResult, PrintedFinding } from "../../project/linting/results.ts";
import { signed } from "../../project/reporting/preview.ts";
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
  const shown = excerpt(fix?.preview ?? linesIn(extent, lines));
  const labels = shown.map(({ offset }) =>
    offset === undefined ? "" : String(lines.positionAt(offset).line),
  );
  const width = Math.max(...labels.map(({ length }) => length));
  const paint = { removed: colors.red, added: colors.green, kept: String, gap: colors.dim };
  return shown.map(
    (line, at) =>
      `${colors.dim(`  ${labels[at]!.padStart(width)} │`)} ${fix ? paint[line.kind](signed(line)) : line.text}`,
  );
}

function linesIn({ start, end }: Range, lines: LineIndex): PreviewLine[] {
  const first = lines.positionAt(start).line;
  const length = lines.positionAt(Math.max(start, end - 1)).line - first + 1;
  return Array.from({ length }, (_, at) => ({
    kind: "kept",
    text: lines.lineText(first + at),
    offset: lines.rangeOf(first + at)!.start,
  }));
}

function describeSafety(
  { fix, caveats, typeError, whyNoFix }: PrintedFinding,
  colors: Colors,
): string[] {
  if (typeError) return [`${colors.yellow("not fixed:")} ${printable(wouldAdd(typeError))}`];
  const labelOf = ({ id }: Caveat): string =>
    fix && !fix.unaccepted?.includes(id) ? "accepted:" : colors.yellow("caveat:");
  const describe = ({ id, message }: Caveat): string =>
    `${printable(message)} ${colors.dim(`(${id})`)}`;
  const assumed = caveats
    .filter(isAssumption)
    .map(({ id, message }) => `${printable(message)} (${id})`);
  const listed = [
    ...caveats
      .filter((caveat) => !isAssumption(caveat))
      .map((caveat) => `${labelOf(caveat)} ${describe(caveat)}`),
    ...(assumed.length > 0 ? [colors.dim(`assumed: ${assumed.join("; ")}`)] : []),
  ];
  if (fix?.adds) listed.unshift(`${colors.dim("also:")} it ${printable(fix.adds)}`);
  switch (fix?.safety) {
    case "safe":
      return [...listed, `${colors.green("safe:")} --fix applies it`];
    case "caveats":
      return listed;
    case "repair":
      return [...listed, `${colors.yellow("repair:")} it changes behaviour, so no flag applies it`];
    case undefined:
      return [...listed, colors.dim(`no automatic rewrite${whyNoFix ? `: ${whyNoFix}` : ""}`)];
  }
}
