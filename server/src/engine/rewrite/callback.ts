import { hasStatements, type Callback, type Scope } from "../judge/recipe.ts";
import { annotationOf, patternTargets, type Node } from "../syntax/ast.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { not } from "../terms/logic.ts";
import type { Temporary } from "../terms/term.ts";
import {
  assignment,
  block,
  functionFrom,
  ifStatement,
  returning,
  verbatim,
  type Doc,
  type Printed,
} from "./layout.ts";
import { Printer } from "./print.ts";

export function printCallback(printer: Printer, callback: Callback): Printed {
  const { steps, otherwise, reads } = callback;
  const { style } = printer;
  const parameters = parametersOf(printer, callback);
  if (!hasStatements(callback) && !callback.isFunctionExpression)
    return printer.arrow(parameters, steps[0]!.value, steps[0]!.scope);
  const statements = steps.flatMap(({ declarations, value, scope }, at): Doc[] => {
    const declared = declarations.flatMap((temporary) =>
      writeDeclaration(printer, temporary, scope, reads),
    );
    if (at === steps.length - 1)
      return [...declared, returning(printer.print(value, scope), style)];
    const leave = returning(printer.print(otherwise, scope), style);
    return [...declared, ifStatement(printer.print(not(value), scope).doc, leave, style)];
  });
  if (callback.isFunctionExpression)
    return functionFrom(`function (${parameters.join(", ")})`, block(statements));
  return functionFrom(`${printer.parameterList(parameters)} =>`, block(statements));
}

function parametersOf(
  { file, vocabulary }: Printer,
  { layout, items, index, reads }: Callback,
): string[] {
  const texts = items.map((item) => {
    if (!item) return "";
    if ("pattern" in item) return prunedPattern(file, item.pattern, reads);
    return vocabulary.spell(item.name) + (item.type ? `: ${file.textOf(item.type)}` : "");
  });
  if (layout === "parameters") return texts.map((text) => text || "_");
  const used = texts.filter(Boolean);
  const element =
    used.length === 0
      ? undefined
      : layout === "tuple"
        ? tuplePattern(texts)
        : layout === "record"
          ? `{ ${used.join(", ")} }`
          : used[0];
  if (index)
    return [element ?? vocabulary.spell({ words: ["_", "unused"] }), vocabulary.spell(index)];
  return element ? [element] : [];
}

function writeDeclaration(
  printer: Printer,
  temporary: Temporary,
  scope: Scope,
  names: ReadonlySet<string>,
): Doc[] {
  const { file, style } = printer;
  const { kind, keyword, pattern, value } = temporary;
  const statement =
    kind === "statements" ? value.node : pattern && file.parent(file.parent(pattern)!);
  const isFirst =
    kind === "statements" ||
    (statement?.type === "VariableDeclaration" && statement.declarations[0]!.id === pattern);
  const comments = (isFirst ? file.commentsAbove(statement!.start) : []).map((comment) =>
    verbatim(file, comment),
  );
  if (kind === "statements") return [...comments, printer.print(value, scope).doc];
  const target = `${keyword} ${kind === "pattern" && !temporary.pinned ? prunedPattern(file, pattern!, names) : temporary.coined ? printer.vocabulary.spell(temporary.coined) : temporary.target}`;
  const isBare = value.op === "literal" && !value.node && !value.via && keyword !== "const";
  return [
    ...comments,
    isBare ? target + style.semicolon : assignment(target, printer.print(value, scope), style),
  ];
}

/** A pattern's text without the names that are not used. */
function prunedPattern(file: SourceFile, pattern: Node, used: ReadonlySet<string>): string {
  const isUsed = (part: Node | null): boolean =>
    patternTargets(part).some((id) => id.type === "Identifier" && used.has(id.name));
  const parts: (Node | null)[] =
    pattern.type === "ObjectPattern"
      ? pattern.properties
      : pattern.type === "ArrayPattern"
        ? pattern.elements
        : [];
  const isWhole =
    parts.every((part) => !part || isUsed(part)) ||
    parts.some((part) => part?.type === "RestElement");
  if (isWhole || annotationOf(pattern) || /=/.test(file.textOf(pattern)))
    return file.textOf(pattern);
  if (pattern.type === "ArrayPattern")
    return tuplePattern(parts.map((part) => (isUsed(part) ? file.textOf(part!) : "")));
  return `{ ${parts
    .filter(isUsed)
    .map((part) => file.textOf(part!))
    .join(", ")} }`;
}

/** Unused positions are empty strings. */
function tuplePattern(parts: string[]): string {
  return `[${parts.slice(0, parts.findLastIndex(Boolean) + 1).join(", ")}]`;
}
