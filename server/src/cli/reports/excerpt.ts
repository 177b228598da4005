import type { PreviewLine } from "../../engine/index.ts";
import { shortened } from "../../project/reporting/preview.ts";
import { printable } from "../terminal.ts";

const LONGEST_RUN = 18;
const MAX_LINE_LENGTH = 160;

/** Code as it is shown in a terminal: from column 0, printable, and cut short where it is huge. */
export function excerpt(preview: readonly PreviewLine[]): PreviewLine[] {
  return shortened(preview, LONGEST_RUN).map((line) => ({ ...line, text: clip(line.text) }));
}

function clip(line: string): string {
  return printable(line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line);
}
