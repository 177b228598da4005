/** Removes the imports of types that were only named in code which the fixes take away. */
import { lazily } from "../decline.ts";
import type { NodeOf } from "../syntax/ast.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { Edit, Range } from "../types.ts";
import { applyEdits, removeFromList, removeStatement } from "./edits.ts";

export function orphanedImports(file: SourceFile, edits: readonly Edit[]): Edit[] {
  if (!file.isTypeScript) return [];
  const removed = new Set(edits.flatMap((edit) => typesNamedIn(file, edit)));
  const fixed = lazily(() => applyEdits(file.text, edits));
  return file.program.body.flatMap((statement) => {
    if (statement.type !== "ImportDeclaration") return [];
    const isTouched = edits.some(
      ({ start, end }) => start < statement.end && statement.start < end,
    );
    const isOrphan = ({ local: { name } }: Specifier): boolean =>
      removed.has(name) && countOf(name, fixed()!) === countOf(name, file.textOf(statement));
    return isTouched ? [] : removals(file, statement, statement.specifiers.filter(isOrphan));
  });
}

function typesNamedIn(file: SourceFile, range: Range): string[] {
  return [...file.textOf(range).matchAll(/[\w$]+/g)].flatMap(({ 0: word, index }) => {
    const parent = file.parent(file.nodeAt(range.start + index));
    return /^TS(TypeReference|QualifiedName|TypeQuery)$/.test(parent?.type ?? "") ? word : [];
  });
}

type Specifier = NodeOf<"ImportDeclaration">["specifiers"][number];

/** As a word of its own, and so not in `./Ticket.ts`. */
const countOf = (name: string, text: string): number =>
  text.split(new RegExp(`(?<![\\w$/])${name.replaceAll("$", "\\$")}(?![\\w$])`)).length - 1;

function removals(
  file: SourceFile,
  statement: NodeOf<"ImportDeclaration">,
  orphans: Specifier[],
): Edit[] {
  const { specifiers } = statement;
  if (orphans.length === 0 || /\/[/*]/.test(file.textOf(statement))) return [];
  // The compiler drops an import of types alone, so its module was not run before either.
  if (orphans.length === specifiers.length) return [removeStatement(file, statement)];
  const named = specifiers.filter(({ type }) => type === "ImportSpecifier");
  const isRemovable = orphans.length < named.length && orphans.every((one) => named.includes(one));
  return isRemovable ? removeFromList(named, new Set(orphans)) : [];
}
