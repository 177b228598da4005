/** The module that `loopless init` writes, so that fixes import helpers and do not repeat them. */
import { keyName, patternTargets, type Node } from "../syntax/ast.ts";
import { parseFile, type SyntaxProblem } from "../syntax/parse.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { Parser } from "../types.ts";
import { HELPER_NAMES, helperSource } from "./helpers.ts";

const HEADER = `// Helpers that Loopless's fixes import. Keep each one's name and behaviour; delete any that you do not use.`;

export function helperModuleSource(language: "typescript" | "esm" | "commonjs"): string {
  const sources = HELPER_NAMES.map((name) => helperSource(name, language === "typescript"));
  if (language !== "commonjs")
    return `${[HEADER, ...sources.map((source) => source.replace(/^function /gm, "export function "))].join("\n\n")}\n`;
  const exported = `module.exports = {\n${HELPER_NAMES.map((name) => `  ${name},\n`).join("")}};`;
  return `${[HEADER, ...sources, exported].join("\n\n")}\n`;
}

/** The names that a module exports, found without running it. */
export function exportsOf(
  text: string,
  filename: string,
  parser: Parser,
): string[] | SyntaxProblem {
  const file = parseFile(text, filename, parser);
  if (!(file instanceof SourceFile)) return file;
  const nameOf = (node: Node | null): string[] => (node?.type === "Identifier" ? [node.name] : []);
  return file.program.body.flatMap((statement): string[] => {
    if (statement.type === "ExportNamedDeclaration") {
      const { declaration, specifiers } = statement;
      if (declaration?.type === "FunctionDeclaration") return nameOf(declaration.id);
      if (declaration?.type === "VariableDeclaration")
        return declaration.declarations.flatMap(({ id }) => patternTargets(id)).flatMap(nameOf);
      return specifiers.flatMap(({ exported }) => nameOf(exported));
    }
    const assignment = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    if (assignment?.type !== "AssignmentExpression") return [];
    const target = file.textOf(assignment.left);
    if (target === "module.exports" && assignment.right.type === "ObjectExpression") {
      return assignment.right.properties.flatMap((property) => keyName(property) ?? []);
    }
    return /^(?:module\.)?exports\.(\w+)$/.exec(target)?.slice(1) ?? [];
  });
}
