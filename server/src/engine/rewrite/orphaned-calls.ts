/** Removes the import of a library's function whose last call the fixes take away. */
import { importsOf, libraryOf, type Import } from "../libraries/imports.ts";
import { contains } from "../syntax/ast.ts";
import { isExported } from "../syntax/flow.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Edit } from "../types.ts";
import { removeStatement, sortEdits, textAfter } from "./edits.ts";

/** The same edits, with those to such an import joined to its removal. */
export function withoutOrphanedCalls(file: SourceFile, edits: Edit[]): Edit[] {
  return file
    .once(importsOf)
    .all.filter(({ module }) => libraryOf(module))
    .reduce((all, found) => withoutOrphansOf(file, found, all), edits);
}

function withoutOrphansOf(file: SourceFile, found: Import, edits: Edit[]): Edit[] {
  const { statement, named, whole } = found;
  const names = [...named.values(), ...(whole ? [whole] : [])];
  const orphans = names.filter((name) => isOrphan(file, found, name, edits));
  const written = file.textOf(statement);
  const isShared = statement.type === "VariableDeclaration" && statement.declarations.length > 1;
  if (orphans.length === 0 || isShared || /\/[/*]/.test(written)) return edits;

  const isInside = ({ start, end }: Edit): boolean =>
    statement.start < end && start < statement.end;
  const inside = edits.filter(isInside);
  if (!inside.every((edit) => contains(statement, edit))) return edits;
  const others = edits.filter((edit) => !isInside(edit));
  const isEmptied =
    orphans.length === names.length && inside.length === 0 && found.specifiers.length <= named.size;
  if (!isEmptied) {
    const text = orphans.reduce(withoutSpecifier, textAfter(file, statement, inside));
    return sortEdits([...others, { start: statement.start, end: statement.end, text }]);
  }
  const removal = removeStatement(file, statement);
  const touching = edits.filter(({ start, end }) => start <= removal.end && removal.start <= end);
  if (!touching.every((edit) => contains(removal, edit))) return edits;
  // Without any import or export, the file would no longer be a module.
  const isLastSign = file.program.body.every(
    (other) => other === statement || !/^(Import|Export\w+)Declaration$/.test(other.type),
  );
  if (statement.type === "ImportDeclaration" && isLastSign && touching.length === 0) return edits;
  const text = textAfter(file, removal, touching).replace(written, "").trimStart();
  return sortEdits([...edits.filter((edit) => !touching.includes(edit)), { ...removal, text }]);
}

function isOrphan(file: SourceFile, { statement }: Import, name: string, edits: Edit[]): boolean {
  const word = new RegExp(`(?<![\\w$])${escaped(name)}(?![\\w$])`);
  if (!edits.some((edit) => word.test(file.textOf(edit)))) return false;
  const binding = file.scopes.lookUp(name, file.program);
  if (!binding || isExported(file, binding) || edits.some(({ text }) => word.test(text)))
    return false;
  const uses = file.scopes.references(binding).filter((use) => !contains(statement, use));
  return uses.length > 0 && uses.every((use) => edits.some((edit) => contains(edit, use)));
}

const escaped = (name: string): string => name.replaceAll("$", "\\$");

function withoutSpecifier(text: string, name: string): string {
  const specifier = `(?:[\\w$]+(?:\\s+as\\s+|\\s*:\\s*))?${escaped(name)}`;
  const beforeAnother = new RegExp(`(?<=[{,]\\s*)${specifier}\\s*,\\s*(?=[\\w$])`);
  const last = new RegExp(`,\\s*${specifier}(?=\\s*,?\\s*\\})`);
  return text.replace(beforeAnother.test(text) ? beforeAnother : last, "");
}
