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
  /** It is an `import * as`. */
  isNamespace?: boolean;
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
          ? [...fromRequires(statement), ...fromImportEquals(statement)]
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
      found.isNamespace ??= specifier.type === "ImportNamespaceSpecifier";
      continue;
    }
    found.specifiers.push(specifier);
    const { imported, importKind, local } = specifier;
    if (importKind !== "type")
      found.named.set(imported.type === "Identifier" ? imported.name : imported.value, local.name);
  }
  // An import that the compiler erases does not show that Node finds named exports in lodash.
  if (found.module === "lodash" && !importsFunctions(found)) found.specifiers = [];
  return found;
}

/** The libraries' functions start with a small letter, and their types do not. */
const importsFunctions = ({ named }: Import): boolean =>
  [...named.keys()].some((name) => /^[a-z]/.test(name));

/** Whether the import is still there at run time. TypeScript erases one that only gives types. */
export function isLoaded(file: SourceFile, found: Import): boolean {
  const { statement, whole } = found;
  if (!file.isTypeScript || importsFunctions(found)) return true;
  if (!whole) return /^import\s*["']/.test(file.textOf(statement));
  const name = whole.replaceAll("$", "\\$");
  const asType = new RegExp(`(?<![\\w$.])${name}\\.[A-Z]`);
  const asValue = new RegExp(`(?<![\\w$.])(?<!typeof )${name}\\s*(\\.\\s*[a-z]|\\()`);
  const rest = file.text.slice(statement.end);
  return asValue.test(rest) || !asType.test(rest);
}

function fromImportEquals(statement: Node): Import[] {
  if (statement.type !== "TSImportEqualsDeclaration") return [];
  const { id, importKind, moduleReference } = statement;
  if (moduleReference.type !== "TSExternalModuleReference") return [];
  const module = moduleReference.expression.value;
  const whole = importKind === "type" ? undefined : id.name;
  return [{ module, statement, named: new Map(), specifiers: [], whole }];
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
