/** Keeps the types that the old code declared, and adds `!` only where they need it. */
import { decline } from "../../decline.ts";
import { typeFromAnnotation } from "../../evidence/annotations.ts";
import { propertiesRead } from "../../evidence/usage.ts";
import { isState, type Chain, type Result, type Spot } from "../../idioms/plan.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import type { Variable } from "../../loops/state.ts";
import { annotationOf, calleeOf, findAll, methodCall, type Node } from "../../syntax/ast.ts";
import { typeCommentOf } from "../../syntax/directives.ts";
import { functionBehind, isInvocation } from "../../syntax/effects.ts";
import type { Reference } from "../../syntax/scopes.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import { isEmptyArray, isNullish } from "../../terms/match.ts";
import { cast, term, type Term } from "../../terms/term.ts";
import { elementOf } from "../../terms/type.ts";
import type { Replacement } from "../recipe.ts";
import { Trial } from "../trial.ts";

/** The type that a list or table was given through its seed or its reduce, which would otherwise be lost. */
export function writtenType(
  { file, loop }: Pipeline,
  { seed, binding }: Variable,
): string | undefined {
  if (!seed || seed.op === "literal" || !/^(array|object|new)$/.test(seed.op)) return undefined;
  const cast = seed.casts?.at(-1);
  if (cast?.startsWith(" as ")) return cast === " as const" ? undefined : cast.slice(" as ".length);
  if (seed.node?.type === "NewExpression" && seed.node.typeArguments)
    return file.textOf(seed.node.callee) + file.textOf(seed.node.typeArguments);
  const written =
    binding || loop.node.type !== "CallExpression"
      ? undefined
      : (loop.node.typeArguments?.params[0] ?? annotationOf(loop.accumulator));
  return written && file.textOf(written);
}

/** Puts a value in an expression's place. `type` is the one that the old value was given. */
export function inPlaceOf(file: SourceFile, spot: Spot, value: Term, type?: string): Replacement {
  const { node, unpacked } = spot;
  const own = withTypeArguments(value, type);
  if (own) return { kind: "expression", node, unpacked, value: own };
  const isLost =
    type && !endsInCast(value) && !expectedType(file, node) && !isTypedByPlace(file, node);
  const isDeclared = file.parent(node)!.type === "VariableDeclarator";
  const typed = isLost && !isDeclared ? cast(value, ` as ${type}`) : value;
  return {
    kind: "expression",
    node,
    unpacked,
    value: admitsUndefined(file, node) ? unasserted(typed) : typed,
    type: isLost && isDeclared ? type : undefined,
  };
}

/** `new Map<K, V>(…)`, as the author wrote it, where the value is made by the same constructor. */
export function withTypeArguments(value: Term, type: string | undefined): Term | undefined {
  const [maker, ...args] = value.args;
  const isSameMaker =
    value.op === "new" && !value.node && !value.casts && type?.startsWith(`${maker!.name}<`);
  return isSameMaker
    ? term("new", "", [maker!, ...args], { value: type!.slice(maker!.name.length) })
    : undefined;
}

/** A field of an object whose own type is declared, or a value that is cast already. */
function isTypedByPlace(file: SourceFile, node: Node): boolean {
  const parent = file.parent(node)!;
  if (parent.type === "TSAsExpression") return file.textOf(parent.typeAnnotation) !== "const";
  const owner =
    parent.type === "Property" && parent.value === node ? file.parent(parent)! : undefined;
  return !!owner && (!!expectedType(file, owner) || isTypedByPlace(file, owner));
}

export const endsInCast = ({ casts }: Term): boolean => !!casts?.at(-1)?.startsWith(" as");

/** The annotation that an expression is checked against. */
function expectedType(file: SourceFile, node: Node): Node | undefined {
  const parent = file.parent(node)!;
  if (parent.type === "VariableDeclarator") return annotationOf(parent.id);
  const returns = parent.type === "ReturnStatement" || parent.type === "ArrowFunctionExpression";
  return returns ? file.enclosingFunction(node)?.returnType?.typeAnnotation : undefined;
}

export function unasserted(value: Term): Term {
  return value.casts?.at(-1) === "!" && !value.node
    ? { ...value, casts: value.casts.slice(0, -1) }
    : value;
}

export const hasUndefined = (file: SourceFile, annotation: Node): boolean =>
  typeFromAnnotation(file, annotation).nullable === true &&
  /\bundefined\b/.test(file.textOf(annotation));

/** Whether the place of this expression takes `undefined` without a type error. */
export function admitsUndefined(file: SourceFile, node: Node): boolean {
  const parent = file.parent(node)!;
  if (parent.type === "MemberExpression") return parent.optional && parent.object === node;
  if (parent.type === "LogicalExpression") return parent.left === node && parent.operator !== "&&";
  if (parent.type === "TSNonNullExpression" || parent.type === "TemplateLiteral") return true;
  if (parent.type === "JSXExpressionContainer") return file.parent(parent)?.type !== "JSXAttribute";
  const annotation = expectedType(file, node);
  return !!annotation && hasUndefined(file, annotation);
}

/** Declines where the result is declared to hold tuples, and the rewrite would give plain arrays. */
export function requirePlainLists({ file, subject }: Trial, { results: [result] }: Chain): void {
  if (!result || !isState(result.to)) return;
  const loop = subject.loop!;
  const { binding, seed } = result.to.variable;
  const cast = seed?.node && file.parent(seed.node);
  const written = [
    annotationOf(binding?.id ?? loop.accumulator),
    cast?.type === "TSAsExpression" ? cast.typeAnnotation : undefined,
    loop.node.type === "CallExpression"
      ? (loop.node.typeArguments?.params[0] ?? expectedType(file, loop.node))
      : undefined,
  ];
  if (written.some((node) => elementOf(typeFromAnnotation(file, node)).tuple))
    decline("the pieces are declared as tuples");
}

/** `let x;` and `const xs = []` take on the type of whatever is stored later, which an initialised variable does not. */
export function requireSettledType(
  file: SourceFile,
  loop: Node,
  { binding, seed }: Variable,
): void {
  const isEvolving =
    file.isTypeScript &&
    binding &&
    !annotationOf(binding.id) &&
    !seed?.casts &&
    (isNullish(seed) || isEmptyArray(seed));
  const isStore = ({ node, writes, start }: Reference): boolean =>
    start > loop.end &&
    (writes || /^(push|unshift)$/.test(methodCall(file.parent(file.parent(node)!)!)?.name ?? ""));
  if (isEvolving && file.scopes.references(binding).some(isStore))
    decline(`the type of ${binding.name} still changes after the loop`);
}

/** `new Map()` holds `any`, which what the code goes on to do with it may rely on. */
export function requireNoUseAsAny({ file, site }: Trial, { binding, seed }: Variable): void {
  if (!file.isChecked || !binding || seed?.op !== "new" || typeCommentOf(file, binding.declaration))
    return;
  const later = file.scopes
    .references(binding)
    .flatMap(({ node }) => (node.start > site.end ? node : []));
  if (propertiesRead(file, later).some((name) => /^(get|set|has|delete)$/.test(name)))
    decline(`${binding.name} is used as a Map of any`);
}

/** A function that calls itself in the value that it returns has no type, unless it declares one. */
export function requireKnownReturnType({ file, site, plan }: Trial): void {
  const owner = file.enclosingFunction(site);
  if (!file.isChecked || !owner || owner.returnType) return;
  if (
    !file.isTypeScript &&
    /@returns?\s*\{/.test(file.commentBefore(file.statementAround(owner).start)?.value ?? "")
  )
    return;
  const isAnnotated = ({ to }: Result): boolean =>
    isState(to) && !!annotationOf(to.variable.binding?.id);
  if (plan.chains.every(({ results }) => results.every(isAnnotated))) return;
  const isOwn = (call: Node): boolean => functionBehind(file, calleeOf(call) ?? call) === owner;
  if (findAll(site, isInvocation).some(isOwn)) decline("a recursive function would lose its type");
}
