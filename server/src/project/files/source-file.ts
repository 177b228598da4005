import fs from "node:fs";
import { decode, encode, type DecodedText } from "./encoding.ts";
import { describeError, FileError, unreadable } from "./errors.ts";
import { MAX_FILE_BYTES, TOO_LARGE } from "./limits.ts";
import { replaceFile } from "./replace-file.ts";

export interface SourceFile extends DecodedText {
  path: string;
  /** What was read, to notice a change by someone else. */
  bytes: Buffer;
}

/** @throws FileError */
export function readSource(file: string): SourceFile {
  try {
    const bytes = readBytes(file);
    return { path: file, bytes, ...decode(bytes) };
  } catch (error) {
    throw unreadable(file, error);
  }
}

function readBytes(file: string): Buffer {
  // Opening a named pipe would otherwise wait for a writer.
  const descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    if (stats.size > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
    // One byte more shows whether that was all, and saves `readFileSync`'s own look at the size.
    const bytes = Buffer.allocUnsafe(stats.size + 1);
    const length = fs.readSync(descriptor, bytes, 0, bytes.length, 0);
    return length === stats.size ? bytes.subarray(0, length) : fs.readFileSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** In bytes; 0 for a file that cannot be read. */
export function sizeOf(file: string): number {
  try {
    return fs.statSync(file).size;
  } catch {
    return 0;
  }
}

/** For files that a folder may or may not have. @throws FileError */
export function readTextIfPresent(file: string): string | undefined {
  return isFile(file) ? readSource(file).text : undefined;
}

/** For a file that only informs: one that cannot be read shows nothing. */
export function readEvidence(file: string): string | undefined {
  try {
    return readTextIfPresent(file);
  } catch {
    return undefined;
  }
}

export function isFile(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/**
 * Replaces the file's text, in its own encoding. Whatever happens, it is wholly old or wholly new.
 * @throws FileError
 */
export function writeSource(source: SourceFile, text: string): void {
  try {
    // Renaming over the link itself would turn a symlink into a copy.
    replaceFile(fs.realpathSync(source.path), source.bytes, encode(text, source.encoding));
  } catch (error) {
    throw new FileError(source.path, `was not fixed: ${describeError(error)}`);
  }
}
