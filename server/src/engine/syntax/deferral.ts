/** Code that is written in one place and may run at any later time. */
import { contains, isFunction, methodCall, type Node } from "./ast.ts";
import { ITERATING_METHODS } from "./builtins.ts";
import { purityOf } from "./effects.ts";
import type { Binding } from "./scopes.ts";
import type { SourceFile } from "./source-file.ts";

export const isCode = (node: Node | undefined): boolean =>
  isFunction(node) || node?.type === "ClassExpression";

/** Anything but a plain arrow that an array method has run, to no effect, by the time that it returns. */
export function mayRunLater(file: SourceFile, code: Node): boolean {
  const view = methodCall(file.parent(code)!);
  const isArrow = code.type === "ArrowFunctionExpression" && !code.async;
  return !(
    isArrow &&
    view &&
    (ITERATING_METHODS.has(view.name) || /^(sort|toSorted|replace(All)?)$/.test(view.name)) &&
    purityOf(file, code.body, code) !== "effect"
  );
}

/** Whether such code in `region`, other than that around `setting`, reads the variable. */
export function isReadLater(
  file: SourceFile,
  binding: Binding,
  region: Node,
  setting: Node,
): boolean {
  const defers = (above: Node): boolean =>
    isCode(above) && !contains(above, setting) && mayRunLater(file, above);
  return file.scopes
    .referencesIn(binding, region)
    .some(({ node }) => file.ancestors(node).some(defers));
}
