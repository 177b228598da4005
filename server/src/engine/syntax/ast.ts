import type * as oxc from "@oxc-project/types";
import type { Range } from "../types.ts";

export type Node = oxc.Node;
export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;
export type FunctionNode = oxc.Function | oxc.ArrowFunctionExpression;
export type Identifier = NodeOf<"Identifier"> | NodeOf<"JSXIdentifier">;
export type Call = oxc.CallExpression;

export function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && typeof (value as Node).type === "string";
}

/** Adds a node's children to a stack, last one first. The commonest nodes take a short cut. */
function pushChildren(node: Node, stack: Node[]): void {
  switch (node.type) {
    case "Literal":
    case "ThisExpression":
      return;
    case "Identifier":
      if (node.typeAnnotation) stack.push(node.typeAnnotation);
      return;
    case "MemberExpression":
      stack.push(node.property, node.object);
      return;
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      stack.push(node.right, node.left);
      return;
    case "ExpressionStatement":
      stack.push(node.expression);
      return;
    case "BlockStatement":
      for (let at = node.body.length - 1; at >= 0; at--) stack.push(node.body[at]!);
      return;
    case "CallExpression":
      for (let at = node.arguments.length - 1; at >= 0; at--) stack.push(node.arguments[at]!);
      if (node.typeArguments) stack.push(node.typeArguments);
      stack.push(node.callee);
      return;
  }
  const keys = Object.keys(node);
  for (let index = keys.length - 1; index >= 0; index--) {
    const value: unknown = node[keys[index] as keyof Node];
    if (typeof value !== "object" || value === null || keys[index] === "parent") continue;
    if (!Array.isArray(value)) {
      if (isNode(value)) stack.push(value);
    } else {
      for (let at = value.length - 1; at >= 0; at--) if (value[at]) stack.push(value[at] as Node);
    }
  }
}

/** Visits parents before children, and links each to its parent. Returning false skips a node's children. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    const first = pending.length;
    pushChildren(node, pending);
    for (let at = first; at < pending.length; at++) link(pending[at]!, node);
  }
}

export function link(child: Node, parent: Node): void {
  (child as { parent?: Node | null }).parent = parent;
}

/** The nodes that pass `test`, leaving out what is inside a node that `isBoundary` picks. */
export function findAll(
  root: Node,
  test: (node: Node) => boolean,
  isBoundary?: (node: Node) => boolean,
): Node[] {
  const found: Node[] = [];
  walk(root, (node) => {
    if (test(node)) found.push(node);
    return !isBoundary?.(node);
  });
  return found;
}

/** Whether the code has a node of one of these types, outside the functions in it. */
export const holds = (root: Node, ...types: Node["type"][]): boolean =>
  findAll(root, ({ type }) => types.includes(type), isFunction).length > 0;

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  return (
    node?.type === "ArrowFunctionExpression" ||
    node?.type === "FunctionExpression" ||
    node?.type === "FunctionDeclaration"
  );
}

const LOOP_STATEMENTS = new Set([
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
  "WhileStatement",
  "DoWhileStatement",
]);

export function isLoopStatement(node: Node): boolean {
  return LOOP_STATEMENTS.has(node.type);
}

type Wrapper = NodeOf<
  | "TSAsExpression"
  | "TSSatisfiesExpression"
  | "TSNonNullExpression"
  | "TSTypeAssertion"
  | "ChainExpression"
>;

/** Syntax that does nothing at run time. */
export function isWrapper(node: Node | undefined): node is Wrapper {
  switch (node?.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "ChainExpression":
      return true;
    default:
      return false;
  }
}

export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The name in `a.name`, `a["name"]` or `{ name: … }`. */
export function keyName(node: Node): string | undefined {
  if (!("computed" in node) || node.type === "TSEnumMember") return undefined;
  const key = "property" in node ? node.property : node.key;
  if (key.type === "Literal") return String(key.value);
  if (node.computed) return undefined;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Identifier" ? key.name : undefined;
}

export interface MethodCall {
  call: Call;
  receiver: Node;
  name: string;
  args: Node[];
  optional: boolean;
}

export function methodCall(node: Node): MethodCall | undefined {
  const call = unwrap(node);
  if (call.type !== "CallExpression") return undefined;
  const callee = unwrap(call.callee);
  if (callee.type !== "MemberExpression") return undefined;
  const name = keyName(callee);
  if (name === undefined) return undefined;
  const optional = callee.optional || call.optional;
  return { call, receiver: callee.object, name, args: call.arguments, optional };
}

/** The statements of a block, or the one statement that stands in for a block. */
export function statementsOf(body: Node): Node[] {
  const all: Node[] = body.type === "BlockStatement" ? body.body : [body];
  return all.filter((statement) => statement.type !== "EmptyStatement");
}

/** The statement list that a node holds, if it is a kind that holds one. */
export function statementList(node: Node | undefined): Node[] | undefined {
  switch (node?.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return node.body;
    case "SwitchCase":
      return node.consequent;
    default:
      return undefined;
  }
}

/** What a pattern binds or assigns to. */
export function patternTargets(pattern: Node | null): Node[] {
  switch (pattern?.type) {
    case undefined:
      return [];
    case "ObjectPattern":
      return pattern.properties.flatMap(patternTargets);
    case "ArrayPattern":
      return pattern.elements.flatMap(patternTargets);
    case "Property":
      return patternTargets(pattern.value);
    case "AssignmentPattern":
      return patternTargets(pattern.left);
    case "RestElement":
      return patternTargets(pattern.argument);
    case "TSParameterProperty":
      return patternTargets(pattern.parameter);
    default:
      return [unwrap(pattern!)];
  }
}

export function annotationOf(node: Node | null | undefined): Node | undefined {
  const annotation = node && "typeAnnotation" in node ? node.typeAnnotation : undefined;
  return annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
}

/** The operands of a chain of one logical operator. */
export function operandsOf(node: Node, operator: "&&" | "||"): Node[] {
  return node.type === "LogicalExpression" && node.operator === operator
    ? [...operandsOf(node.left, operator), ...operandsOf(node.right, operator)]
    : [node];
}

/** The expressions of a comma sequence, or the one expression. */
export function sequenceOf(node: Node | null | undefined): Node[] {
  if (!node) return [];
  return node.type === "SequenceExpression" ? node.expressions : [node];
}

/** What a call or a tagged template calls. */
export function calleeOf(node: Node): Node | undefined {
  if (node.type === "TaggedTemplateExpression") return node.tag;
  return node.type === "CallExpression" ? node.callee : undefined;
}

/** It takes its name from the variable or property that it is first given to. */
export const isAnonymousFunction = (node: Node | undefined): boolean =>
  (isFunction(node) || node?.type === "ClassExpression") && !node.id;
