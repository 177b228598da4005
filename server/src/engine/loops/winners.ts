/** Loops that compare and keep: the only ones whose state may be a field, or start from an unknown value. */
import { decline } from "../decline.ts";
import {
  contains,
  findAll,
  isFunction,
  isLoopStatement,
  methodCall,
  type Node,
} from "../syntax/ast.ts";
import type { Binding } from "../syntax/scopes.ts";
import { changedBy, isFieldOfThis } from "../syntax/writes.ts";

import { callsComparator } from "./comparator.ts";
import { stepsOf, type Loop } from "./loop.ts";

/** The body compares, and changes nothing but by `=` to a variable or to a field of `this`. */
export function onlyPicks(loop: Loop): boolean {
  if (!PICKING.has(loop)) PICKING.set(loop, comparesAndAssigns(loop));
  return PICKING.get(loop)!;
}

const PICKING = new WeakMap<Loop, boolean>();

function comparesAndAssigns(loop: Loop): boolean {
  const steps = stepsOf(loop);
  const compares = (node: Node): boolean =>
    (node.type === "BinaryExpression" && /^[<>]=?$/.test(node.operator)) ||
    callsComparator(loop.file, node);
  const isPlain = (change: Node): boolean =>
    change.type === "AssignmentExpression" &&
    change.operator === "=" &&
    changedBy(change).every((target) => target.type === "Identifier" || isFieldOfThis(target));
  return (
    steps.some((step) => findAll(step, compares).length > 0) &&
    steps.every((step) => findAll(step, (node) => changedBy(node).length > 0).every(isPlain))
  );
}

/** Such a loop is left to the outer one, which walks all the inner lists. */
export function isWholeBodyOfLoop({ file, statement }: Loop): boolean {
  if (!statement) return false;
  const { before, after } = file.siblings(statement);
  const parent = file.parent(statement)!;
  const owner = parent.type === "BlockStatement" ? file.parent(parent)! : parent;
  const isLoop =
    isLoopStatement(owner) ||
    (isFunction(owner) && methodCall(file.parent(owner)!)?.name === "forEach");
  return isLoop && before.length + after.length === 0;
}

/** The loop may run again, and then read what it left in the variable. */
export const isMetAgain = ({ file, node }: Loop, { scope }: Binding): boolean =>
  file
    .ancestors(node)
    .some(
      (above) =>
        (isLoopStatement(above) || isFunction(above)) && above !== scope && contains(scope, above),
    );

/** A declaration that stays may read no variable whose own declaration moves. */
export function requireSeedsToStay(
  { file }: Loop,
  variables: { binding?: Binding; isCarried?: boolean }[],
): void {
  const staying = variables
    .flatMap(({ binding, isCarried }) => (isCarried ? file.scopes.references(binding!) : []))
    .flatMap(({ node, declares }) =>
      declares && file.parent(node)!.type === "VariableDeclarator" ? file.parent(node)! : [],
    );
  const isRead = ({ binding, isCarried }: (typeof variables)[number]): boolean =>
    !isCarried && staying.some((node) => file.scopes.referencesIn(binding!, node).length > 0);
  if (variables.some(isRead)) decline("a seed would be left without the variable that it reads");
}
