import path from "node:path";
import type { FileError } from "../../project/files/errors.ts";

/** A notification shows only its first words, so these are the cause and not a long path. */
export function causeFirst(error: FileError, folders: readonly string[]): string {
  const { path: file, reason, place } = error;
  const hasLine = /\bat line \d/.test(reason);
  const where = place && !hasLine ? `${file}, line ${place.line}` : file;
  // A reason such as "cannot be read" needs its subject.
  const isClause = place?.file === file && !/^(must|cannot) /.test(reason);
  let words = isClause ? `${reason} (${where})` : `${file} ${reason}`;
  for (const folder of folders) {
    const above = folders.length > 1 ? path.dirname(folder) : folder;
    if (path.dirname(above) !== above) words = words.replaceAll(above + path.sep, "");
  }
  return words;
}
