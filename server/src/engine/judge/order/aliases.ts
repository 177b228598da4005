/** Whether the calls in a loop can reach its list under another name, as a work list is reached. */
import { originsOf } from "../../evidence/origins.ts";
import { mentionsOf } from "../../evidence/usage.ts";
import { stepsOf, type Loop } from "../../loops/loop.ts";
import {
  calleeOf,
  contains,
  findAll,
  isFunction,
  keyName,
  methodCall,
  unwrap,
  walk,
  type Node,
} from "../../syntax/ast.ts";
import {
  functionBehind,
  isFresh,
  isInvocation,
  purityOfCall,
  targetsOf,
} from "../../syntax/effects.ts";
import type { Binding } from "../../syntax/scopes.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import { rootOf } from "../../syntax/writes.ts";
import type { Term } from "../../terms/term.ts";

const RESIZES = /^(push|pop|shift|unshift|splice)$/;
const MOST_FUNCTIONS = 40;

export function mayChangeByAlias(file: SourceFile, loop: Loop, list: Term, calls: Node[]): boolean {
  const isBeforeEnd = (use: Node): boolean =>
    use.start < loop.node.end || file.enclosingFunction(use) !== file.enclosingFunction(loop.node);
  const uses = mentionsOf(file, list);
  const handovers = uses.filter((use) => isBeforeEnd(use) && isHandedOn(file, use));
  if (handovers.some((use) => calls.some((call) => isGivenTo(file, call, use)))) return true;
  if (calls.length > 0 && uses.some((use) => lendsMethod(file, use))) return true;

  const own = list.node ? sharedOriginsOf(file, list.node) : [];
  const isOwn = (origin: Node): boolean => own.some((one) => isSamePath(file, one, origin));
  const isParameter = (name: Node): boolean => file.scopes.resolve(name)?.kind === "parameter";
  const isBorrowed = own.some((one) => one.type === "CallExpression" && !isFresh(file, one));
  const mayBeList = ({ target, resizes }: Change): boolean => {
    // What the loop does to the list under the list's own name is judged when it is lifted.
    if (list.node && contains(loop.node, target) && isSamePath(file, target, list.node))
      return false;
    if (sharedOriginsOf(file, target).some(isOwn)) return true;
    if (!resizes || contains(loop.node, target)) return false;
    if (handovers.length > 0 || isBorrowed)
      return target.type === "MemberExpression" || isParameter(target);
    // `node.parent.children` may well be the list that the node came from.
    const isFarField =
      target.type === "MemberExpression" && unwrap(target.object).type === "MemberExpression";
    return isFarField && isParameter(rootOf(target)) && !own.some((one) => isFresh(file, one));
  };
  if (changesBehind(file, stepsOf(loop), calls).some(mayBeList)) return true;

  // A handler may add another to its own table, by any function of the file.
  const tables = own.flatMap((one) => tableOf(one) ?? []);
  const isInTable = ({ target, resizes }: Change): boolean =>
    resizes &&
    sharedOriginsOf(file, target).some((one) =>
      tables.some((table) => isSamePath(file, tableOf(one), table)),
    );
  const isElsewhere = ({ target }: Change): boolean =>
    file.enclosingFunction(target) !== file.enclosingFunction(loop.node);
  return (
    calls.length > 0 &&
    tables.length > 0 &&
    changesIn(file.program).filter(isElsewhere).some(isInTable)
  );
}

interface Change {
  target: Node;
  /** Else it stores by index. */
  resizes: boolean;
}

/** Without what a copy was made from. */
const sharedOriginsOf = (file: SourceFile, value: Node): Node[] =>
  originsOf(file, value, (origin) => isFresh(file, origin));

function isSamePath(file: SourceFile, a: Node | undefined, b: Node): boolean {
  if (!a || a === b) return a === b;
  const isPath = a.type === "Identifier" || a.type === "MemberExpression";
  return (
    isPath &&
    file.textOf(a) === file.textOf(b) &&
    file.scopes.resolve(rootOf(a)) === file.scopes.resolve(rootOf(b))
  );
}

/** The `handlers` of `handlers[name]` or `handlers.get(name)`. */
function tableOf(value: Node): Node | undefined {
  if (value.type === "MemberExpression") return value.computed ? value.object : undefined;
  const view = methodCall(value);
  return view?.name === "get" ? view.receiver : undefined;
}

/** `todo.push.bind(todo)` */
function lendsMethod(file: SourceFile, use: Node): boolean {
  const method = file.parent(use)!;
  const isRead = method.type === "MemberExpression" && RESIZES.test(keyName(method) ?? "");
  return isRead && keyName(file.parent(method)!) === "bind";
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

/** What the steps change, and the file's code behind their calls. */
function changesBehind(file: SourceFile, steps: readonly Node[], calls: Node[]): Change[] {
  const reached = new Set(calls.flatMap((call) => codeBehind(file, call)));
  for (const code of reached) {
    if (reached.size > MOST_FUNCTIONS) break;
    for (const next of findAll(code, isInvocation).flatMap((call) => codeBehind(file, call)))
      reached.add(next);
  }
  return [...steps, ...reached].flatMap(changesIn);
}

function changesIn(code: Node): Change[] {
  const changes: Change[] = [];
  walk(code, (node) => {
    const view = methodCall(node);
    if (view && RESIZES.test(view.name))
      changes.push({ target: unwrap(view.receiver), resizes: true });
    for (const stored of targetsOf(node)) {
      if (stored.type === "MemberExpression" && stored.computed)
        changes.push({ target: unwrap(stored.object), resizes: false });
    }
  });
  return changes;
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
