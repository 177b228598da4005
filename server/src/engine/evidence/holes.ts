/** Arrays with holes in plain sight. Array methods skip a hole, where a loop or a helper sees undefined. */
import {
  holds,
  isLoopStatement,
  keyName,
  methodCall,
  unwrap,
  type Node,
  type NodeOf,
} from "../syntax/ast.ts";
import { targetsOf } from "../syntax/effects.ts";
import { guardsBefore, initialiserIn, type Guard } from "../syntax/flow.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { asMethod } from "../terms/match.ts";
import { readTerm } from "../terms/read.ts";
import type { Term } from "../terms/term.ts";
import { typeOfNode } from "./infer.ts";
import { comesFrom, originsOf, usesOfPath, type OriginTest } from "./origins.ts";
import { propertiesRead, valuesGiven } from "./usage.ts";

export function hasHoles(file: SourceFile, list: Term): boolean {
  const view = asMethod(list, "map", "slice", "concat", "reverse", "sort");
  if (view) return hasHoles(file, view.receiver);
  if (!list.node) return false;
  return (
    comesFrom(file, list.node, (origin) => showsHoles(file, origin)) ||
    isFilledElsewhere(file, list.node)
  );
}

/** It starts empty, nothing appends to it, and it is stored into by index under some other name. */
function isFilledElsewhere(file: SourceFile, list: Node): boolean {
  const origins = originsOf(file, list);
  const starts = origins.filter(
    (one) => one.type === "ArrayExpression" && one.elements.length === 0,
  );
  if (starts.length === 0) return false;
  const methods = propertiesRead(
    file,
    origins.flatMap((one) => usesOfPath(file, one)),
  );
  if (methods.some((name) => /^(push|unshift|splice|fill)$/.test(name))) return false;
  return file.once(tablesWithGaps).some((table) => starts.some((start) => table().includes(start)));
}

/** For each store by index that may leave a gap: where its list comes from. */
function tablesWithGaps(file: SourceFile): (() => Node[])[] {
  return [...file.text.matchAll(/\]\s*(?:\?\?|\|\|)?=(?![=>])/g)].flatMap(({ index }) => {
    const access = file.nodeAt(index);
    if (access.type !== "MemberExpression" || !leavesGap(file, access.object, () => true))
      return [];
    let origins: Node[] | undefined;
    return () => (origins ??= originsOf(file, access.object));
  });
}

function showsHoles(file: SourceFile, origin: Node): ReturnType<OriginTest> {
  if (isMadeWithHoles(file, origin)) return true;
  const uses = usesOfPath(file, origin);
  const methods = propertiesRead(file, uses);
  if (methods.includes("fill") || uses.some((use) => fillsAll(file, use, origin))) return false;
  // In a list that grows at its end, a store by index replaces an element.
  const isMadeHere = (): boolean =>
    !methods.some((name) => /^(push|unshift|splice)$/.test(name)) &&
    valuesGiven(file, readTerm(file, origin)).some(
      (value) => unwrap(value).type === "ArrayExpression",
    );
  return uses.some((use) => leavesGap(file, use, isMadeHere)) || undefined;
}

/** `list[i] = …` at every step from 0 to the length that the list was made with. */
function fillsAll(file: SourceFile, use: Node, list: Node): boolean {
  const access = file.parent(use)!;
  const store = file.parent(access)!;
  if (access.type !== "MemberExpression" || access.object !== use) return false;
  if (store.type !== "AssignmentExpression" || store.left !== access) return false;
  const loop = file.ancestors(store).find(isLoopStatement);
  if (loop?.type !== "ForStatement" || loop.test?.type !== "BinaryExpression") return false;
  if (holds(loop.body, "BreakStatement") || !isNextIndex(file, access, store)) return false;
  const bound = file.textOf(loop.test.right);
  const isThatLong = (value: Node): boolean =>
    "arguments" in value && value.arguments.some((length) => file.textOf(length) === bound);
  const values = valuesGiven(file, readTerm(file, list)).map(unwrap);
  return bound === `${file.textOf(use)}.length` || (values.length > 0 && values.every(isThatLong));
}

function isMadeWithHoles(file: SourceFile, node: Node): boolean {
  if (node.type === "ArrayExpression") return node.elements.includes(null);
  const view = methodCall(node);
  if (view?.name === "assign" && file.scopes.isGlobal(view.receiver, "Object"))
    return (
      view.args.slice(1).some(({ type }) => type === "ObjectExpression") &&
      typeOfNode(file, view.args[0]!).kind === "array"
    );
  return (
    "callee" in node && file.scopes.isGlobal(node.callee, "Array") && node.arguments.length === 1
  );
}

/** `delete list[i]`, a longer `length`, or a store at any index into a list that the file starts itself. */
function leavesGap(file: SourceFile, use: Node, isMadeHere: () => boolean): boolean {
  const access = file.parent(use)!;
  if (access.type !== "MemberExpression" || access.object !== use) return false;
  const change = file.parent(file.wrapped(access))!;
  if (!targetsOf(change).includes(access)) return false;
  if (change.type === "UnaryExpression") return true;
  if (change.type !== "AssignmentExpression") return false;
  if (!access.computed) return keyName(access) === "length" && !shortens(file, change);
  return isMadeHere() && !isNextIndex(file, access, change);
}

function shortens(file: SourceFile, change: NodeOf<"AssignmentExpression">): boolean {
  const [length, value] = [file.textOf(change.left), file.textOf(change.right)];
  if (change.operator !== "=") return change.operator === "-=";
  const isTested = ({ test, holds }: Guard): boolean =>
    holds && file.textOf(test) === `${length} > ${value}`;
  return (
    value === "0" ||
    value.startsWith(`${length} - `) ||
    value.startsWith("Math.min(") ||
    guardsBefore(file, change).some(isTested)
  );
}

/** `list[list.length]`, or `list[i]` at every step of a loop from 0. */
function isNextIndex(
  file: SourceFile,
  { object, property }: NodeOf<"MemberExpression">,
  store: Node,
): boolean {
  if (file.textOf(property).startsWith(`${file.textOf(object)}.length`)) return true;
  const statement = file.parent(store)!;
  const loop = file.ancestors(statement).slice(0, 2).find(isLoopStatement);
  if (
    loop?.type !== "ForStatement" ||
    holds(loop.body, "ContinueStatement") ||
    loop.update?.type !== "UpdateExpression"
  )
    return false;
  const index = file.scopes.resolve(property);
  const start = index && initialiserIn(file, loop.init, index)?.value;
  return (
    !!start && file.textOf(start) === "0" && file.scopes.resolve(loop.update.argument) === index
  );
}
