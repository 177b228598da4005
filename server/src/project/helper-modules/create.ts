/** A helper module for a package that has none. */
import fs from "node:fs";
import path from "node:path";
import { helperModuleSource } from "../../engine/libraries/helper-module.ts";
import { retryWhileBlocked } from "../files/blocked-files.ts";
import { describeError, FileError } from "../files/errors.ts";
import { readEvidence } from "../files/source-file.ts";
import { format } from "../formatting/formatter.ts";
import type { NewModule } from "../neighbours/neighbours.ts";
import { Project } from "../project.ts";
import { isTypeScript } from "../surroundings/tsconfig.ts";
import { placeHelperModule } from "./placement.ts";

/** Undefined where none would compile, or its name is taken. */
export function newModuleFor(project: Project, root: string): NewModule | undefined {
  const { file, language } = placeHelperModule(project, root);
  const surroundings = project.surroundingsOf(file, "auto");
  // Under these settings `export function` does not compile.
  if (surroundings.compiler?.needsImportEquals || namesakeOf(file)) return undefined;
  return {
    path: file,
    source: sourceFor(project, file, helperModuleSource(language, surroundings)),
  };
}

export function sourceFor(project: Project, file: string, source: string): string {
  const set = project.formattingOf(file);
  const options = { ...set, parser: isTypeScript(file) ? "babel-ts" : "babel" };
  return (Object.keys(set).length > 0 && format(source, options)) || source;
}

/** A file with another extension would take the imports, or be overwritten by the compiler. */
export function namesakeOf(file: string): string | undefined {
  const stem = file.slice(0, -path.extname(file).length);
  return [file, ...[".js", ".jsx", ".ts", ".tsx"].map((ending) => stem + ending)].find(exists);
}

/** A link that leads nowhere counts too. */
export function exists(file: string): boolean {
  return fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}

/** Another worker may have just written the same. @throws FileError */
export function writeNewModule({ path: file, source }: NewModule): void {
  const temporary = path.join(path.dirname(file), `.loopless-${process.pid}-module.tmp`);
  try {
    if (exists(file) && readEvidence(file) === source) return;
    if (exists(file)) throw new Error("it already exists");
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(temporary, source);
    retryWhileBlocked(() => {
      if (!exists(file)) return fs.renameSync(temporary, file);
      if (readEvidence(file) !== source) throw new Error("it already exists");
      fs.rmSync(temporary);
    });
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw new FileError(file, `cannot be written: ${describeError(error)}`);
  }
}
