import fs from "node:fs";
import { isSupportedFile, readHelperModule } from "../../engine/index.ts";
import { describeError, FileError } from "../files/errors.ts";
import { parse } from "../parsing/parser.ts";
import { LineIndex } from "../files/positions.ts";
import { readSource } from "../files/source-file.ts";

/** A module that `library` names. It is parsed, and never run. */
export interface HelperFile {
  path: string;
  text: string;
  exports: readonly string[];
  takesOnlyArrays?: boolean;
}

const known = new Map<string, { version: string; helpers: HelperFile }>();

/**
 * It is read again only when it has changed, so that an editor need not watch it.
 * @param namedBy What chose it: a configuration file, a flag or the editor's settings.
 * @throws FileError
 */
export function readHelperFile(file: string, namedBy: string): HelperFile {
  try {
    if (!isSupportedFile(file) || /\.d\.[cm]?ts$/.test(file)) {
      throw new Error("give the path of a JavaScript or TypeScript module, with its extension");
    }
    const stats = fs.statSync(file);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    const version = `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
    let entry = known.get(file);
    if (entry?.version !== version) known.set(file, (entry = { version, helpers: load(file) }));
    return entry.helpers;
  } catch (error) {
    const cause = error instanceof FileError ? error.reason : describeError(error);
    throw new FileError(file, `cannot be the library that ${namedBy} names: ${cause}`);
  }
}

function load(file: string): HelperFile {
  const { text } = readSource(file);
  const read = readHelperModule(text, file, parse);
  if ("exports" in read) return { path: file, text, ...read };
  const { line, column } = new LineIndex(text).positionAt(read.offset);
  throw new Error(`it cannot be parsed at line ${line}, column ${column}: ${read.message}`);
}
