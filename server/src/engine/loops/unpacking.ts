/** How the record that a reduce gives is taken apart. */
import { keyName, statementList, type Node, type NodeOf } from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Loop } from "./loop.ts";

/** The fields taken from a reduce's result on the spot; undefined when the whole of it is used. */
export function fieldsRead({ file, node }: Loop): string[] | undefined {
  const parent = file.parent(node);
  if (parent?.type === "MemberExpression" && parent.object === node) {
    const name = keyName(parent);
    return name === undefined ? undefined : [name];
  }
  const unpacked = unpackedFields(file, node);
  return unpacked && [...unpacked.names.keys()];
}

export interface Unpacked {
  declaration: NodeOf<"VariableDeclaration">;
  /** Field to variable name. */
  names: Map<string, string>;
}

/** The names in `const { low, high } = list.reduce(…)`. */
export function unpackedFields(file: SourceFile, call: Node): Unpacked | undefined {
  const declarator = file.parent(call)!;
  const declaration = file.parent(declarator);
  if (declarator.type !== "VariableDeclarator" || declaration?.type !== "VariableDeclaration")
    return undefined;
  const { id } = declarator;
  if (declaration.declarations.length > 1 || !statementList(file.parent(declaration)))
    return undefined;
  if (id.type !== "ObjectPattern" && id.type !== "ArrayPattern") return undefined;
  const parts =
    id.type === "ObjectPattern"
      ? id.properties.map(
          (property) =>
            [keyName(property), property.type === "Property" ? property.value : property] as const,
        )
      : id.elements.flatMap((element, at) => (element ? [[String(at), element] as const] : []));
  const names = new Map<string, string>();
  for (const [field, target] of parts) {
    if (field === undefined || target.type !== "Identifier" || names.has(field)) return undefined;
    names.set(field, target.name);
  }
  return { declaration, names };
}
