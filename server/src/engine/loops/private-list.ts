/** Whether anything but its own function can see the order of an array that has a name. */
import {
  contains,
  findAll,
  isFunction,
  isLoopStatement,
  keyName,
  methodCall,
  unwrap,
  type Node,
} from "../syntax/ast.ts";
import { ITERATING_METHODS } from "../syntax/builtins.ts";
import { functionBehind, isFresh } from "../syntax/effects.ts";
import { isExported } from "../syntax/flow.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";

/** `own`: nothing else holds the array. `unseen`: it came from a call that cannot be seen into. */
export type Ownership = "own" | "unseen";

/** These give the array itself, or a view of it that is read later. */
const GIVES_ALIAS = /^(sort|reverse|fill|copyWithin|valueOf|keys|values|entries)$/;
const MAX_DEPTH = 3;

/** Whose the array in a variable is, when `use` is reached. Undefined if other code may hold it. */
export function ownershipAt(file: SourceFile, use: Node, depth = 0): Ownership | undefined {
  const binding = file.scopes.resolve(use);
  const made = binding && file.scopes.constantValue(binding);
  if (!made || isExported(file, binding) || use.start < made.end) return undefined;
  const mayRepeat = file
    .ancestors(use)
    .some((above) => (isFunction(above) || isLoopStatement(above)) && !contains(above, made));
  const isKeptIn = file.scopes
    .references(binding)
    .every(
      ({ node, declares }) =>
        declares ||
        node === use ||
        (runsInPlace(file, node, binding) && (node.start > use.start || onlyLooks(file, node))),
    );
  return isKeptIn && !mayRepeat ? ownershipOf(file, made, depth) : undefined;
}

function ownershipOf(file: SourceFile, value: Node, depth: number): Ownership | undefined {
  const node = unwrap(value);
  if (isFresh(file, node)) return "own";
  if (node.type === "AwaitExpression") return ownershipOf(file, node.argument, depth);
  if (node.type !== "CallExpression" || GIVES_ALIAS.test(methodCall(node)?.name ?? ""))
    return undefined;
  const body = functionBehind(file, node.callee)?.body;
  if (!body || depth >= MAX_DEPTH) return "unseen";
  const results =
    body.type === "BlockStatement"
      ? findAll(body, ({ type }) => type === "ReturnStatement", isFunction).flatMap(
          (statement) => ("argument" in statement && statement.argument) || [],
        )
      : [body];
  const owners = results.map((result) =>
    result.type === "Identifier"
      ? ownershipAt(file, result, depth + 1)
      : ownershipOf(file, result, depth + 1),
  );
  if (owners.includes(undefined)) return undefined;
  // A subclass may have another method in its place.
  return owners.includes("unseen") || methodCall(node) ? "unseen" : "own";
}

/** It is in no function that may be called later. */
function runsInPlace(file: SourceFile, use: Node, { id }: Binding): boolean {
  return file
    .ancestors(use)
    .filter((above) => isFunction(above) && !contains(above, id))
    .every(
      (callback) =>
        ITERATING_METHODS.has(methodCall(file.parent(callback)!)?.name ?? "") &&
        !("async" in callback && callback.async),
    );
}

/** It reads or fills the array, and hands it to no one. */
function onlyLooks(file: SourceFile, name: Node): boolean {
  const use = file.wrapped(name);
  const parent = file.parent(use)!;
  if (parent.type !== "MemberExpression")
    return /^(SpreadElement|ForOfStatement|UnaryExpression|IfStatement)$/.test(parent.type);
  const isDiscarded = file.parent(file.parent(parent)!)?.type === "ExpressionStatement";
  return parent.object === use && (isDiscarded || !GIVES_ALIAS.test(keyName(parent) ?? ""));
}

/** The uses of a variable that come after this one. */
export const usesAfter = (file: SourceFile, use: Node): Node[] =>
  file.scopes
    .references(file.scopes.resolve(use)!)
    .filter(({ start }) => start > use.start)
    .map(({ node }) => node);

export function readsLength(file: SourceFile, use: Node): boolean {
  const parent = file.parent(use)!;
  return (
    parent.type === "MemberExpression" &&
    keyName(parent) === "length" &&
    !/^(Assignment|Update)Expression$/.test(file.parent(parent)!.type)
  );
}
