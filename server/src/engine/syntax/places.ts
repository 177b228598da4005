import { isFunction, keyName, methodCall, unwrap, walk, type Node } from "./ast.ts";
import { MUTATING_METHODS, READING_METHODS } from "./builtins.ts";
import { functionBehind, isInvocation, purityOfCall, targetsOf } from "./effects.ts";
import type { Binding } from "./scopes.ts";
import type { SourceFile } from "./source-file.ts";

/** Somewhere that holds a value: a variable, `this` or a global, then property names. */
export interface Place {
  root: Binding | string;
  /** A computed key is ANY. */
  keys: string[];
}

const ANY = "*";

/** Sees through `const alias = some.place`, unless it is the alias itself that is assigned. */
export function placeOf(file: SourceFile, expression: Node, depth = 0): Place | undefined {
  const node = unwrap(expression);
  if (node.type === "ThisExpression") return { root: "this", keys: [] };
  if (node.type === "MemberExpression") {
    const holder = placeOf(file, node.object, depth);
    return holder && { root: holder.root, keys: [...holder.keys, keyName(node) ?? ANY] };
  }
  if (node.type !== "Identifier") return undefined;
  const binding = file.scopes.resolve(node);
  const aliased = binding && depth < 4 ? placeGivenTo(file, binding.id, depth + 1) : undefined;

  return aliased && !file.scopes.isReassigned(binding!)
    ? aliased
    : { root: binding ?? node.name, keys: [] };
}

/** What a declaration fills a name or a pattern from, as `const { jobs } = context` does. */
function placeGivenTo(file: SourceFile, target: Node, depth: number): Place | undefined {
  const parent = file.parent(target)!;
  if (parent.type === "VariableDeclarator")
    return parent.init ? placeOf(file, parent.init, depth) : undefined;
  if (parent.type === "AssignmentPattern") return placeGivenTo(file, parent, depth);
  if (parent.type !== "Property") return undefined;
  const holder = placeGivenTo(file, file.parent(parent)!, depth);
  return holder && { root: holder.root, keys: [...holder.keys, keyName(parent) ?? ANY] };
}

export interface Changes {
  /** Places that get a new value. */
  assigned: Place[];
  /** Objects that are given to code that cannot be seen into. */
  escaped: Place[];
  /** Objects with a method called whose name suggests a change, such as `removeChild`. */
  edited: Place[];
}

const EDITING_NAME =
  /^_*(add|remove|delete|insert|append|clear|reset|enqueue|dequeue|detach|attach)/;

/** What one piece of code changes itself, and the functions of this file that it calls. */
interface OwnChanges extends Changes {
  called: Node[];
}

const knownChanges = (): Map<Node, OwnChanges> => new Map();

/** What running these nodes visibly changes, following calls into this file's functions. */
export function changesIn(file: SourceFile, roots: readonly Node[]): Changes {
  const known = file.once(knownChanges);
  const changes: Changes = { assigned: [], escaped: [], edited: [] };
  const reached = new Set(roots);
  for (const root of reached) {
    let own = known.get(root);
    if (!own) known.set(root, (own = ownChanges(file, root)));
    for (const place of own.assigned) changes.assigned.push(place);
    for (const place of own.escaped) changes.escaped.push(place);
    for (const place of own.edited) changes.edited.push(place);
    for (const body of own.called) reached.add(body);
  }
  return changes;
}

function ownChanges(file: SourceFile, root: Node): OwnChanges {
  const own: OwnChanges = { assigned: [], escaped: [], edited: [], called: [] };
  const note = (list: Place[], node: Node, ...keys: string[]): void => {
    const place = placeOf(file, node);
    if (place) list.push({ root: place.root, keys: [...place.keys, ...keys] });
  };
  walk(root, (node) => {
    for (const target of targetsOf(node)) note(own.assigned, target);
    if (!isInvocation(node) || !("callee" in node) || purityOfCall(file, node) === "pure") return;
    const method = methodCall(node);
    if (method && MUTATING_METHODS.has(method.name)) note(own.assigned, method.receiver, ANY);
    else {
      if (method && !READING_METHODS.has(method.name)) note(own.escaped, method.receiver);
      if (method && EDITING_NAME.test(method.name)) note(own.edited, method.receiver);
      const logs = method && file.scopes.isGlobal(method.receiver, "console");
      if (!logs) for (const argument of node.arguments) note(own.escaped, argument);
    }
    for (const part of [node.callee, ...node.arguments]) {
      const body = isFunction(part) ? undefined : functionBehind(file, part)?.body;
      if (body) own.called.push(body);
    }
  });
  return own;
}

function leadsTo(prefix: Place, place: Place): boolean {
  return (
    prefix.root === place.root &&
    prefix.keys.length <= place.keys.length &&
    prefix.keys.every((key, at) => key === place.keys[at] || key === ANY || place.keys[at] === ANY)
  );
}

export function isReplaced(place: Place, changes: Changes): boolean {
  return changes.assigned.some((assigned) => leadsTo(assigned, place));
}

/** Whether the list at `place` may be replaced, or have elements added, removed or overwritten. */
export function isListChanged(place: Place, changes: Changes): boolean {
  return (
    isReplaced({ root: place.root, keys: [...place.keys, ANY] }, changes) ||
    changes.edited.some((edited) => leadsTo(edited, place)) ||
    changes.escaped.some((held) => held.keys.length === place.keys.length && leadsTo(held, place))
  );
}
