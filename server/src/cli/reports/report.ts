import { LineIndex } from "../../project/files/positions.ts";
import type { FileResult } from "../../project/linting/results.ts";
import type { ExitStatus } from "../exit-status.ts";
import { displayPath, printError } from "../terminal.ts";
import type { Totals } from "../totals.ts";

export interface Output {
  isTTY?: boolean;
  write(chunk: string | Uint8Array): unknown;
}

/** Takes each file as it comes, so that no result has to be kept. */
export interface Report {
  add(result: FileResult): void;
  finish(totals: Totals): void;
  /** It says itself why a fix was withheld. */
  showsTypeErrors?: boolean;
  /** Where it is not the totals' own. */
  exitStatus?(totals: Totals): ExitStatus;
}

/** `src/a.js:3:5`, which terminals and editors turn into a link. */
export function locate(result: FileResult, offset: number | undefined, lines?: LineIndex): string {
  if (offset === undefined) return displayPath(result.path);
  const { line, column } = (lines ?? new LineIndex(result.text)).positionAt(offset);
  return `${displayPath(result.path)}:${line}:${column}`;
}

export function printFileError(result: FileResult): void {
  if (result.error) printError(`${locate(result, result.error.offset)}: ${result.error.message}`);
}
