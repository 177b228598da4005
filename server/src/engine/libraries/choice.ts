/** Which library a file's fixes use. */
import { SourceFile } from "../syntax/source-file.ts";
import type { LibraryName, Options } from "../types.ts";
import { importsOf, libraryOf } from "./imports.ts";
import { spellingsOf } from "./index.ts";
import { moduleSystemOf } from "./module-system.ts";
import type { Operation, Spelling } from "./spelling.ts";

const PREFERENCE: LibraryName[] = ["es-toolkit", "remeda", "lodash-es", "lodash"];

export function libraryFor(file: SourceFile, options: Options): LibraryName {
  if (options.helperModule) return "inline";
  const imported = file.once(importsOf).all.flatMap(({ module }) => libraryOf(module) ?? []);
  // lodash-es has no CommonJS build.
  const isEsm = moduleSystemOf(file, options) === "esm" && !options.filename.endsWith(".cts");
  const listed = PREFERENCE.filter(
    (name) => options.surroundings.dependencies.includes(name) && (isEsm || name !== "lodash-es"),
  );
  return (
    [...imported, ...listed].find(
      (name) => options.library === "auto" || options.library === name,
    ) ?? "inline"
  );
}

export function spellingsFor(
  _file: SourceFile,
  _options: Options,
  library: LibraryName,
  operation: Operation,
): Spelling[] {
  return spellingsOf(library, operation);
}
