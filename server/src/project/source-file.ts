import fs from "node:fs";
import path from "node:path";
import { decode, encode, type DecodedText } from "./encoding.ts";
import { describeError, FileError, unreadable } from "./errors.ts";

export interface SourceFile extends DecodedText {
  path: string;
  /** What was read, to notice a change by someone else. */
  bytes: Buffer;
}

/** @throws FileError */
export function readSource(file: string): SourceFile {
  try {
    const bytes = fs.readFileSync(file);
    return { path: file, bytes, ...decode(bytes) };
  } catch (error) {
    throw unreadable(file, error);
  }
}

/** For files that a folder may or may not have. @throws FileError */
export function readTextIfPresent(file: string): string | undefined {
  return isFile(file) ? readSource(file).text : undefined;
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

function replaceFile(file: string, expected: Buffer, replacement: Buffer): void {
  const original = fs.statSync(file);
  // A rename asks only the folder's permission, not the file's.
  if ((original.mode & 0o222) === 0) throw new Error("it is read-only");
  fs.accessSync(file, fs.constants.W_OK);

  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const temporary = path.join(path.dirname(file), `.loopless-${unique}.tmp`);
  try {
    writeLike(original, temporary, replacement);
    if (!fs.readFileSync(file).equals(expected)) throw new Error("it changed after it was read");
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function writeLike(original: fs.Stats, file: string, bytes: Buffer): void {
  const descriptor = fs.openSync(file, "wx", 0o600);
  try {
    fs.writeFileSync(descriptor, bytes);
    try {
      fs.fchownSync(descriptor, original.uid, original.gid);
    } catch {
      // Only root may give a file away; anyone else becomes its owner, as with most editors.
    }
    fs.fchmodSync(descriptor, original.mode & 0o7777);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
