/** Arrays with holes in plain sight. Array methods skip a hole, where a loop or a helper sees undefined. */
import { attempt } from "../decline.ts";
import { holds, isLoopStatement, keyName, unwrap, type Node, type NodeOf } from "../syntax/ast.ts";
import { targetsOf } from "../syntax/effects.ts";
import { initialiserIn } from "../syntax/flow.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { asMethod } from "../terms/match.ts";
import { readTerm } from "../terms/read.ts";
import { someTerm, type Term } from "../terms/term.ts";
import { mentionsOf, propertiesRead, valuesGiven } from "./usage.ts";

export function hasHoles(file: SourceFile, list: Term): boolean {
  const view = asMethod(list, "map", "slice", "concat", "reverse", "sort");
  if (view) return hasHoles(file, view.receiver);
  if (list.node && isMadeWithHoles(file, list.node)) return true;
  const uses = mentionsOf(file, list);
  const methods = propertiesRead(file, uses);
  if (methods.includes("fill")) return false;
  const values = valuesGiven(file, list).map(unwrap);
  if (values.some((value) => isMadeWithHoles(file, value))) return true;
  // In a list that grows at its end, a store by index replaces an element.
  const isMadeHere =
    values.some(({ type }) => type === "ArrayExpression") &&
    !methods.some((name) => /^(push|unshift|splice)$/.test(name));
  return uses.some((use) => leavesGap(file, use, isMadeHere)) || isCopyOfGaps(file, list);
}

/** `const copy = histogram.slice()`, or another name for it. */
function isCopyOfGaps(file: SourceFile, { binding }: Term): boolean {
  const value = binding && file.scopes.constantValue(binding);
  const term = value && attempt(() => readTerm(file, value));
  const isEarlier = (part: Term): boolean =>
    !part.binding || part.binding.id.start < binding!.id.start;
  return (
    !!term &&
    !someTerm(term, (part) => part.op === "name" && !isEarlier(part)) &&
    hasHoles(file, term)
  );
}

function isMadeWithHoles(file: SourceFile, node: Node): boolean {
  if (node.type === "ArrayExpression") return node.elements.includes(null);
  return (
    "callee" in node && file.scopes.isGlobal(node.callee, "Array") && node.arguments.length === 1
  );
}

/** `delete list[i]`, a longer `length`, or a store at any index into a list that the file starts itself. */
function leavesGap(file: SourceFile, use: Node, isMadeHere: boolean): boolean {
  const access = file.parent(use)!;
  if (access.type !== "MemberExpression" || access.object !== use) return false;
  const change = file.parent(file.wrapped(access))!;
  if (!targetsOf(change).includes(access)) return false;
  if (change.type === "UnaryExpression") return true;
  if (change.type !== "AssignmentExpression" || !isMadeHere) return false;
  if (!access.computed) return keyName(access) === "length" && file.textOf(change.right) !== "0";
  return !isNextIndex(file, access, change);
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
