/** Whether the calls in a loop can reach its list under another name, as a work list is reached. */
import { mentionsOf } from "../../evidence/usage.ts";
import {
  calleeOf,
  contains,
  findAll,
  isFunction,
  methodCall,
  unwrap,
  type Node,
} from "../../syntax/ast.ts";
import { functionBehind, isFresh, isInvocation, purityOfCall } from "../../syntax/effects.ts";
import { initialValue, type Binding } from "../../syntax/scopes.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import { rootOf } from "../../syntax/writes.ts";
import type { Term } from "../../terms/term.ts";

const RESIZES = /^(push|pop|shift|unshift|splice)$/;
const MOST_FUNCTIONS = 40;

export function mayChangeByAlias(file: SourceFile, loop: Node, list: Term, calls: Node[]): boolean {
  const isBeforeEnd = (use: Node): boolean =>
    use.start < loop.end || file.enclosingFunction(use) !== file.enclosingFunction(loop);
  const handovers = mentionsOf(file, list).filter(
    (use) => isBeforeEnd(use) && isHandedOn(file, use),
  );
  if (handovers.some((use) => calls.some((call) => isGivenTo(file, call, use)))) return true;
  const made = list.binding && initialValue(list.binding);
  const isBorrowed = made?.type === "CallExpression" && !isFresh(file, made);
  const isParameter = (name: Node): boolean => file.scopes.resolve(name)?.kind === "parameter";
  const isShared = (receiver: Node): boolean =>
    receiver.type === "MemberExpression" || isParameter(receiver);
  // `node.parent.children` may well be the list that the node came from.
  const isOfSiblings = (receiver: Node): boolean =>
    receiver.type === "MemberExpression" &&
    unwrap(receiver.object).type === "MemberExpression" &&
    isParameter(rootOf(receiver));
  const mayBeList = handovers.length > 0 || isBorrowed ? isShared : isOfSiblings;
  return (
    !(made && isFresh(file, made) && handovers.length === 0) && resizes(file, calls, mayBeList)
  );
}

/** It is put in an object or an array, stored, or passed to a function that may keep it. */
function isHandedOn(file: SourceFile, use: Node): boolean {
  const value = file.wrapped(use);
  const parent = file.parent(value)!;
  if (parent.type === "Property") return file.parent(parent)!.type === "ObjectExpression";
  if (parent.type === "AssignmentExpression") return parent.right === value;
  if (!isInvocation(parent) || calleeOf(parent) === use) return parent.type === "ArrayExpression";
  // A function that only reads may still give back a closure over it.
  return (
    purityOfCall(file, parent) !== "pure" || !!functionBehind(file, calleeOf(parent) ?? parent)
  );
}

/** Whether a call is given what holds the list, or is made on what was built from it. */
function isGivenTo(file: SourceFile, call: Node, handover: Node): boolean {
  const user = file.parent(file.wrapped(handover))!;
  if (contains(call, handover)) return !isInvocation(user);
  const holder = holderOf(file, handover);
  if (!holder) return false;
  if (file.scopes.resolve(rootOf(calleeOf(call) ?? call)) === holder) return true;
  const isContainer = user.type !== "CallExpression";
  const args = "arguments" in call ? call.arguments : [];
  return isContainer && args.some((arg) => file.scopes.resolve(unwrap(arg)) === holder);
}

/** The variable that the statement around a handover fills, or makes its call on. */
function holderOf(file: SourceFile, handover: Node): Binding | undefined {
  for (const above of file.ancestors(handover)) {
    if (above.type === "VariableDeclarator") return file.scopes.resolve(above.id);
    if (above.type === "AssignmentExpression") return file.scopes.resolve(rootOf(above.left));
    if (above.type !== "ExpressionStatement") continue;
    const receiver = methodCall(above.expression)?.receiver;
    return receiver && !file.scopes.isGlobal(receiver, "console")
      ? file.scopes.resolve(rootOf(receiver))
      : undefined;
  }
  return undefined;
}

/** Whether the file's code behind these calls adds to, or takes from, such a list. */
function resizes(file: SourceFile, calls: Node[], mayBeList: (receiver: Node) => boolean): boolean {
  const reached = new Set(calls.flatMap((call) => codeBehind(file, call)));
  for (const code of reached) {
    for (const call of findAll(code, isInvocation)) {
      const view = methodCall(call);
      if (view && RESIZES.test(view.name) && mayBeList(unwrap(view.receiver))) return true;
      if (reached.size < MOST_FUNCTIONS)
        for (const next of codeBehind(file, call)) reached.add(next);
    }
  }
  return false;
}

/** A method is found by its name alone. */
function codeBehind(file: SourceFile, call: Node): Node[] {
  const own = functionBehind(file, calleeOf(call) ?? call);
  const name = methodCall(call)?.name;
  if (own || name === undefined) return own ? [own] : [];
  return file.scopes.holdersOfKey(name).flatMap((holder) => {
    const value = "value" in holder ? (holder.value as Node | null) : undefined;
    return value && isFunction(value) ? [value] : [];
  });
}
