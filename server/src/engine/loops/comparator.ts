/** The function that a sort is given, whether it is written there or has a name. */
import { decline } from "../decline.ts";
import { contains, findAll, isFunction, type FunctionNode, type Node } from "../syntax/ast.ts";
import { functionBehind } from "../syntax/effects.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";

export interface Comparator {
  callback: FunctionNode;
  /** Present if it is declared elsewhere in the file. */
  name?: Binding;
}

export function comparatorOf(file: SourceFile, [argument, ...extra]: Node[]): Comparator {
  const name = file.scopes.resolve(argument);
  const callback = name ? functionBehind(file, argument!) : argument;
  const isPlain = isFunction(callback) && !!callback.body && !callback.async && !callback.generator;
  if (!isPlain || callback.params.length !== 2 || extra.length > 0)
    decline("the comparator is not written here");
  if (
    (name || callback.type !== "ArrowFunctionExpression") &&
    /\b(this|arguments)\b/.test(file.textOf(callback))
  )
    decline("the comparator uses its own this");
  if (name && file.scopes.isReassigned(name)) decline("the comparator may be replaced");
  if (name && !meansTheSameAt(file, callback, argument!)) decline("a name is shadowed");
  return { callback, name };
}

function meansTheSameAt(file: SourceFile, callback: FunctionNode, site: Node): boolean {
  const { scopes } = file;
  return findAll(callback.body!, (node) => scopes.isVariable(node)).every((use) => {
    const binding = scopes.resolve(use);
    const isOwn = !!binding && contains(callback, binding.scope);
    return isOwn || scopes.lookUp(file.textOf(use), site) === binding;
  });
}

/** A call of a function of two values that is written in this file. */
export function callsComparator(file: SourceFile, node: Node): boolean {
  if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return false;
  return node.arguments.length === 2 && functionBehind(file, node.callee)?.params.length === 2;
}
