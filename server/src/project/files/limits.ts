/** docs/limits.md states these. */
export const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 16 * MEGABYTE;

export const TOO_LARGE = `it is over the limit of ${MAX_FILE_BYTES / MEGABYTE} MB`;
export const TOO_DEEP = "the code is nested too deeply";

export function secondsAllowedFor(bytes: number): number {
  return 20 + Math.round((30 * bytes) / MEGABYTE);
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && /call stack/i.test(error.message);
}
