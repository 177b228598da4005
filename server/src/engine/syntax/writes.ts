import { keyName, methodCall, unwrap, type MethodCall, type Node } from "./ast.ts";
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
  const pushed = view && asAppliedPush(view);
  if (pushed) return [pushed.target];
  return view && MUTATING_METHODS.has(view.name) ? [view.receiver] : targetsOf(node);
}

/** `Array.prototype.push.apply(target, items)`, the old way to write `target.push(...items)`. */
export function asAppliedPush({
  name,
  receiver,
  args,
}: MethodCall): { target: Node; items: Node } | undefined {
  const [target, items, ...others] = args;
  return name === "apply" && keyName(receiver) === "push" && target && items && others.length === 0
    ? { target, items }
    : undefined;
}

export const isFieldOfThis = (node: Node): boolean =>
  node.type === "MemberExpression" && !node.computed && node.object.type === "ThisExpression";

/** The `this.name` at the root of `this.name[a].get(b)`. */
export function rootFieldOf(expression: Node): Node | undefined {
  const node = unwrap(expression);
  if (isFieldOfThis(node)) return node;
  if (node.type === "MemberExpression") return rootFieldOf(node.object);
  if (node.type === "CallExpression") return rootFieldOf(node.callee);
  return node.type === "AssignmentExpression" ? rootFieldOf(node.left) : undefined;
}
