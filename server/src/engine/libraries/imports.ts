/** What a file already imports from the supported libraries. */
import { keyName, type Node } from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { LIBRARY_NAMES, type LibraryName } from "../types.ts";

export interface Import {
  module: string;
  statement: Node;
  /** Exported name to local name. */
  named: Map<string, string>;
  /** The specifiers or properties between the braces. */
  specifiers: Node[];
  /** The name of a default import, a namespace, or a whole `require`. */
  whole?: string;
}

export interface Imports {
  all: Import[];
  /** The last of the imports or requires that open the file. */
  last?: Node;
  system?: "esm" | "commonjs";
}

export function libraryOf(module: string): LibraryName | undefined {
  return LIBRARY_NAMES.find(
    (name) => name !== "inline" && (module === name || module.startsWith(`${name}/`)),
  );
}

function requiredModule(node: Node | null): string | undefined {
  if (
    node?.type !== "CallExpression" ||
    node.callee.type !== "Identifier" ||
    node.callee.name !== "require"
  )
    return undefined;
  const [argument] = node.arguments;
  return argument?.type === "Literal" && typeof argument.value === "string"
    ? argument.value
    : undefined;
}

export function importsOf(file: SourceFile): Imports {
  const imports: Imports = { all: [] };
  let isOpening = true;
  for (const statement of file.program.body) {
    if (/^(Import|Export\w+)Declaration$/.test(statement.type)) imports.system = "esm";
    const found =
      statement.type === "ImportDeclaration"
        ? [fromImport(statement)]
        : isOpening
          ? fromRequires(statement)
          : [];
    imports.all.push(...found);
    const isDirective =
      statement.type === "ExpressionStatement" && typeof statement.directive === "string";
    const requires =
      statement.type === "VariableDeclaration" &&
      /^[^{(]*(\{[^}]*\}\s*=\s*)?require\(/.test(
        file.text.slice(statement.start, statement.start + 400),
      );
    if (isOpening && (found.length > 0 || requires)) imports.last = statement;
    else if (!isDirective) isOpening = false;
  }
  if (
    !imports.system &&
    !file.isTypeScript &&
    /\brequire\(|\bmodule\.exports\b|^exports\./m.test(file.text)
  )
    imports.system = "commonjs";
  return imports;
}

function fromImport(statement: Node & { type: "ImportDeclaration" }): Import {
  const found: Import = {
    module: statement.source.value,
    statement,
    named: new Map(),
    specifiers: [],
  };
  for (const specifier of statement.importKind === "type" ? [] : statement.specifiers) {
    if (specifier.type !== "ImportSpecifier") {
      found.whole = specifier.local.name;
      continue;
    }
    found.specifiers.push(specifier);
    const { imported, importKind, local } = specifier;
    if (importKind !== "type")
      found.named.set(imported.type === "Identifier" ? imported.name : imported.value, local.name);
  }
  return found;
}

function fromRequires(statement: Node): Import[] {
  return (statement.type === "VariableDeclaration" ? statement.declarations : []).flatMap(
    ({ id, init }) => {
      const module = requiredModule(init);
      if (module === undefined) return [];
      const found: Import = { module, statement, named: new Map(), specifiers: [] };
      if (id.type === "Identifier") found.whole = id.name;
      for (const property of id.type === "ObjectPattern" ? id.properties : []) {
        if (property.type !== "Property" || property.value.type !== "Identifier") continue;
        found.specifiers.push(property);
        found.named.set(keyName(property) ?? "", property.value.name);
      }
      return [found];
    },
  );
}
