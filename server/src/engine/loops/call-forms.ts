/** Calls that walk a list as `forEach` or `reduce` does, but for their manner. */
import { decline } from "../decline.ts";
import {
  findAll,
  isFunction,
  methodCall,
  unwrap,
  type FunctionNode,
  type MethodCall,
  type Node,
  type NodeOf,
} from "../syntax/ast.ts";
import { importedAs, importedFunction } from "../syntax/imported.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { rootOf } from "../syntax/writes.ts";
import { isNullish } from "../terms/match.ts";
import { readTerm } from "../terms/read.ts";
import { same } from "../terms/term.ts";
import type { Loop, Manner } from "./loop.ts";

export function asArrayMethod(
  file: SourceFile,
  view: MethodCall,
): { view: MethodCall; manner?: Manner } {
  const { call, name, receiver, args, optional } = view;
  if (/^(each|forEach|reduce)$/.test(name) && !optional && isLodash(file, view)) {
    const [list, callback, ...others] = args;
    const isWhole = list?.type !== "SpreadElement" && others.length <= (name === "reduce" ? 1 : 0);
    if (!list || !isFunction(callback) || !isWhole)
      return decline("the callback is not written here");
    if (name !== "reduce" && mayGiveFalse(callback)) decline("the callback may stop the walk");
    const own = name === "reduce" ? name : "forEach";
    return { view: { ...view, name: own, receiver: list, args: args.slice(1) }, manner: "lodash" };
  }
  if (receiver === call.callee) decline("it is not a loop");
  if (name === "reduceRight" && !optional && !file.textOf(receiver).includes("?."))
    return { view: { ...view, name: "reduce" }, manner: "from-right" };
  const parent = file.parent(call)!;
  const isRead = parent.type === "MemberExpression" && parent.object === call;
  const endsChain =
    parent.type === "ChainExpression" ||
    (isRead && (parent.optional || (args.length === 1 && isLastRead(file, parent))));
  const isOptional =
    (optional || isInOptionalChain(receiver)) &&
    !call.optional &&
    endsChain &&
    /^(forEach|reduce)$/.test(name);
  return { view, manner: isOptional ? "optional" : undefined };
}

/** The `.name` that ends `list?.reduce(…).name`. */
export const isLastRead = (file: SourceFile, node: Node): node is NodeOf<"MemberExpression"> =>
  node.type === "MemberExpression" &&
  !node.optional &&
  !node.computed &&
  file.parent(node)!.type === "ChainExpression";

export function isInOptionalChain(receiver: Node): boolean {
  for (let node = receiver; ;) {
    if (node.type === "TSNonNullExpression") node = node.expression;
    else if (node.type !== "MemberExpression" && node.type !== "CallExpression") return false;
    else if (node.optional) return true;
    else node = node.type === "MemberExpression" ? node.object : node.callee;
  }
}

/** A method call, or one of a function that is imported from lodash . */
export function walkingCall(file: SourceFile, node: Node): MethodCall | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return methodCall(node);
  const { callee, arguments: args, optional } = node;
  const found = importedFunction(file, callee);
  return found?.name && LODASH.test(found.module)
    ? { call: node, receiver: callee, name: found.name, args, optional }
    : undefined;
}

const LODASH = /^(lodash(-es)?|underscore)$/;

function isLodash(file: SourceFile, { call, receiver }: MethodCall): boolean {
  if (receiver === call.callee || file.scopes.isGlobal(receiver, "_")) return true;
  const found = importedAs(file, receiver);
  return !!found && !found.name && LODASH.test(found.module);
}

/** lodash stops at a callback that gives `false`. */
function mayGiveFalse({ body }: FunctionNode): boolean {
  if (body!.type === "BlockStatement")
    return (
      findAll(body!, (node) => node.type === "ReturnStatement" && !!node.argument, isFunction)
        .length > 0
    );
  const value = unwrap(body!);
  const givesNumber =
    value.type === "UpdateExpression" ||
    (value.type === "AssignmentExpression" && /^[-+*]=$/.test(value.operator));
  return !givesNumber && methodCall(value)?.name !== "push";
}

/** The expression that gives a call's value. For `list?.reduce(…, 0) ?? 0` that is the whole of it. */
export function placeOfValue(loop: Loop): Node {
  const around = fallbackAround(loop);
  const chain = loop.file.parent(loop.node)!;
  if (around?.operator === "??") return around;
  return loop.manner === "optional" && chain.type === "ChainExpression" ? chain : loop.node;
}

/** The `?? seed` or `|| seed` that gives a missing list what an empty one has. */
export function fallbackAround({
  file,
  node,
  manner,
  seed,
}: Loop): NodeOf<"LogicalExpression"> | undefined {
  const chain = file.parent(node)!;
  if (manner !== "optional" || chain.type !== "ChainExpression") return undefined;
  const around = file.parent(chain)!;
  if (
    !seed ||
    around.type !== "LogicalExpression" ||
    around.operator === "&&" ||
    around.left !== chain
  )
    return undefined;
  const fallback = readTerm(file, around.right);
  const isPlain =
    fallback.op === "literal"
      ? !isNullish(fallback)
      : /^(array|object)$/.test(fallback.op) && fallback.args.length === 0;
  return isPlain && same(fallback, readTerm(file, seed)) ? around : undefined;
}

/** `list?.reduce(…)` shows TypeScript that the list is there: in its callback, and where its value is tested. */
export function narrowsItsList({ file, node, body, over }: Loop): boolean {
  const root = over?.node && file.scopes.resolve(rootOf(over.node));
  const list = over?.node ? file.textOf(over.node).replaceAll("?.", ".") : "";
  const isUsed = root
    ? file.scopes.referencesIn(root, body).length > 0
    : file.textOf(body).includes(list);
  const isTested = [node, ...file.ancestors(node)].some((part) => {
    const parent = file.parent(part);
    return (
      !!parent &&
      (("test" in parent && parent.test === part) ||
        (parent.type === "LogicalExpression" && parent.operator === "&&" && parent.left === part))
    );
  });
  return isUsed || isTested;
}
