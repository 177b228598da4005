/** The module that `loopless init` writes, so that fixes import helpers and do not repeat them. */
import { keyName, patternTargets, type Node } from "../syntax/ast.ts";
import { parseFile, type SyntaxProblem } from "../syntax/parse.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { HelperModule, Parser } from "../types.ts";
import type { Limits } from "./features.ts";
import { HELPER_NAMES } from "./helpers.ts";
import { helperWithin, holdsArrayHelpers } from "./pasted.ts";

export const HELPER_MODULE_HEADER = `// Helpers that Loopless's fixes import. Keep each one's name and behaviour; delete any that you do not use.`;

export function helperModuleSource(
  language: "typescript" | "esm" | "commonjs",
  limits: Limits = {},
): string {
  const helpers = HELPER_NAMES.flatMap((name) => {
    const source = helperWithin(limits, name, language === "typescript")?.source;
    return source ? [{ name, source }] : [];
  });
  const sources = helpers.map(({ source }) => source);
  if (language !== "commonjs")
    return `${[HELPER_MODULE_HEADER, ...sources.map((source) => source.replace(/^function /gm, "export function "))].join("\n\n")}\n`;
  const hasShorthand = (limits.syntaxVersion ?? Infinity) >= 2015;
  const fields = helpers.map(({ name }) => `  ${hasShorthand ? "" : `${name}: `}${name},\n`);
  const exported = `module.exports = {\n${fields.join("")}};`;
  return `${[HELPER_MODULE_HEADER, ...sources, exported].join("\n\n")}\n`;
}

/** What a module offers, found without running it. */
export function readHelperModule(
  text: string,
  filename: string,
  parser: Parser,
): Omit<HelperModule, "specifier"> | SyntaxProblem {
  const file = parseFile(text, filename, parser);
  if (!(file instanceof SourceFile)) return file;
  return { exports: exportsOf(file), takesOnlyArrays: holdsArrayHelpers(file) };
}

/** @param isUnrenamed Only what is exported under its own name in the file. */
export function exportsOf(file: SourceFile, isUnrenamed = false): string[] {
  const keeps = (name: string | undefined, local: Node): string[] =>
    name !== undefined && (!isUnrenamed || file.textOf(local) === name) ? [name] : [];
  const nameOf = (node: Node | null): string[] => (node?.type === "Identifier" ? [node.name] : []);
  return file.program.body.flatMap((statement): string[] => {
    if (statement.type === "ExportNamedDeclaration") {
      const { declaration, specifiers } = statement;
      if (declaration?.type === "FunctionDeclaration") return nameOf(declaration.id);
      if (declaration?.type === "VariableDeclaration")
        return declaration.declarations.flatMap(({ id }) => patternTargets(id)).flatMap(nameOf);
      return specifiers.flatMap(({ exported, local }) => keeps(nameOf(exported)[0], local));
    }
    const assignment = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    if (assignment?.type !== "AssignmentExpression") return [];
    const target = file.textOf(assignment.left);
    if (target === "module.exports" && assignment.right.type === "ObjectExpression") {
      return assignment.right.properties.flatMap((property) =>
        property.type === "Property" ? keeps(keyName(property), property.value) : [],
      );
    }
    return (
      /^(?:module\.)?exports\.(\w+)$/
        .exec(target)
        ?.slice(1)
        .flatMap((name) => keeps(name, assignment.right)) ?? []
    );
  });
}
