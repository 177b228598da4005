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
} from "../syntax/ast.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { isNullish } from "../terms/match.ts";
import { readTerm } from "../terms/read.ts";
import { same } from "../terms/term.ts";
import type { Loop, Manner } from "./loop.ts";

export function asArrayMethod(
  file: SourceFile,
  view: MethodCall,
): { view: MethodCall; manner?: Manner } {
  const { call, name, receiver, args, optional } = view;
  if (/^(each|forEach|reduce)$/.test(name) && !optional && isLodash(file, receiver)) {
    const [list, callback, ...others] = args;
    const isWhole = list?.type !== "SpreadElement" && others.length <= (name === "reduce" ? 1 : 0);
    if (!list || !isFunction(callback) || !isWhole)
      return decline("the callback is not written here");
    if (name !== "reduce" && mayGiveFalse(callback)) decline("the callback may stop the walk");
    const own = name === "reduce" ? name : "forEach";
    return { view: { ...view, name: own, receiver: list, args: args.slice(1) }, manner: "lodash" };
  }
  if (name === "reduceRight" && !optional && !file.textOf(receiver).includes("?."))
    return { view: { ...view, name: "reduce" }, manner: "from-right" };
  const parent = file.parent(call)!;
  const endsChain =
    parent.type === "ChainExpression" ||
    (parent.type === "MemberExpression" && parent.optional && parent.object === call);
  const isOptional = optional && !call.optional && endsChain && /^(forEach|reduce)$/.test(name);
  return { view, manner: isOptional ? "optional" : undefined };
}

const LODASH = /^["'](lodash(-es)?|underscore)["']$/;

function isLodash(file: SourceFile, receiver: Node): boolean {
  const binding = file.scopes.resolve(receiver);
  if (!binding) return file.scopes.isGlobal(receiver, "_");
  const statement = file.parent(binding.declaration);
  if (statement?.type === "ImportDeclaration")
    return (
      binding.declaration.type !== "ImportSpecifier" && LODASH.test(file.textOf(statement.source))
    );
  const value = file.scopes.constantValue(binding);
  const [source] =
    value?.type === "CallExpression" && file.scopes.isGlobal(value.callee, "require")
      ? value.arguments
      : [];
  return !!source && LODASH.test(file.textOf(source));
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
export function placeOfValue({ file, node, manner, seed }: Loop): Node {
  const chain = file.parent(node)!;
  if (manner !== "optional" || chain.type !== "ChainExpression") return node;
  const around = file.parent(chain)!;
  if (
    !seed ||
    around.type !== "LogicalExpression" ||
    around.operator !== "??" ||
    around.left !== chain
  )
    return chain;
  const fallback = readTerm(file, around.right);
  const isPlain =
    fallback.op === "literal"
      ? !isNullish(fallback)
      : /^(array|object)$/.test(fallback.op) && fallback.args.length === 0;
  return isPlain && same(fallback, readTerm(file, seed)) ? around : chain;
}
