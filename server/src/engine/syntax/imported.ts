/** What a name, or a member of it, stands for in another module. */
import { keyName, unwrap, type Node } from "./ast.ts";
import type { Binding } from "./scopes.ts";
import type { SourceFile } from "./source-file.ts";

export interface Imported {
  module: string;
  /** Absent for the module itself, or its default export. */
  name?: string;
}

export function importedAs(file: SourceFile, node: Node): Imported | undefined {
  const value = unwrap(node);
  if (value.type === "MemberExpression") {
    const owner = importedAs(file, value.object);
    const name = keyName(value);
    return owner && !owner.name && name ? { ...owner, name } : undefined;
  }
  const binding = file.scopes.resolve(value);
  const module = binding && moduleOf(file, binding);
  if (!module || file.scopes.isReassigned(binding)) return undefined;
  const holder = file.parent(binding.id)!;
  const { declaration } = binding;
  if (declaration.type === "ImportSpecifier") {
    const { imported } = declaration;
    return { module, name: imported.type === "Identifier" ? imported.name : imported.value };
  }
  if (declaration.type !== "VariableDeclarator" || declaration.id === binding.id) return { module };
  const isTaken = holder.type === "Property" && file.parent(holder) === declaration.id;
  const name = isTaken ? keyName(holder) : undefined;
  return name ? { module, name } : undefined;
}

/** The same for a function, which may also be a module of its own, as `lodash/sortBy` is. */
export function importedFunction(file: SourceFile, callee: Node): Imported | undefined {
  const found = importedAs(file, callee);
  if (!found || found.name) return found;
  const [, module, name] = /^(.+)\/(\w+)(?:\.js)?$/.exec(found.module) ?? [];
  return module ? { module, name } : undefined;
}

function moduleOf(file: SourceFile, { declaration }: Binding): string | undefined {
  const statement = file.parent(declaration);
  if (statement?.type === "ImportDeclaration") return statement.source.value;
  if (declaration.type === "TSImportEqualsDeclaration") {
    const reference = declaration.moduleReference;
    return reference.type === "TSExternalModuleReference" ? reference.expression.value : undefined;
  }
  const value = declaration.type === "VariableDeclarator" ? declaration.init : undefined;
  if (value?.type !== "CallExpression" || !file.scopes.isGlobal(value.callee, "require"))
    return undefined;
  const [source] = value.arguments;
  return source?.type === "Literal" ? String(source.value) : undefined;
}
