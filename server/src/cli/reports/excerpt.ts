import { printable } from "../terminal.ts";

const LINES_AT_START = 14;
const LINES_AT_END = 4;
const MAX_LINE_LENGTH = 160;

export interface ExcerptLine {
  /** Its place among the lines given; absent for the line that stands for those left out. */
  index?: number;
  text: string;
}

/** Code as it is shown in a terminal: from column 0, printable, and cut short where it is huge. */
export function excerpt(code: readonly string[]): ExcerptLine[] {
  const lines = code.map((line) => line.replaceAll("\t", "  ").trimEnd());
  const indentation = lines.reduce(
    (least, line) => (line === "" ? least : Math.min(least, line.search(/\S/))),
    Infinity,
  );
  const shown = lines.map((line, index) => ({ index, text: clip(line.slice(indentation)) }));
  const omitted = shown.length - LINES_AT_START - LINES_AT_END;
  if (omitted < 2) return shown;
  return [
    ...shown.slice(0, LINES_AT_START),
    { text: `… ${omitted} more lines` },
    ...shown.slice(-LINES_AT_END),
  ];
}

function clip(line: string): string {
  return printable(line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line);
}
