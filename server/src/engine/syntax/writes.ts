import { methodCall, unwrap } from "./ast.ts";
import type { Node } from "./ast.ts";
import { MUTATING_METHODS } from "./builtins.ts";
import { targetsOf } from "./effects.ts";

/** The variable at the root of `name.a[b].get(c)`. */
export function rootOf(expression: Node): Node {
  const node = unwrap(expression);
  if (node.type === "MemberExpression") return rootOf(node.object);
  if (node.type === "CallExpression") return rootOf(node.callee);
  return node.type === "AssignmentExpression" ? rootOf(node.left) : node;
}

/** What a node assigns to or calls a mutating method on. */
export function changedBy(node: Node): readonly Node[] {
  const view = node.type === "CallExpression" ? methodCall(node) : undefined;
  return view && MUTATING_METHODS.has(view.name) ? [view.receiver] : targetsOf(node);
}
