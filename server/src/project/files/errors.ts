import { getSystemErrorMap } from "node:util";
import { isStackOverflow, TOO_DEEP } from "./limits.ts";
import type { Position } from "./positions.ts";

/** Where a mistake can be mended. */
export interface Place extends Position {
  file: string;
}

/** A problem with one of the user's files. The message names the file and the cause. */
export class FileError extends Error {
  constructor(
    readonly path: string,
    readonly reason: string,
    readonly place?: Place,
  ) {
    super(`${path}: ${reason}`);
  }
}

/** The cause alone ("permission denied"), without the code, call and path that Node adds. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (isStackOverflow(error)) return TOO_DEEP;
  const { errno } = error as NodeJS.ErrnoException;
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
}

export function unreadable(path: string, error: unknown): FileError {
  return new FileError(path, `cannot be read: ${describeError(error)}`);
}
