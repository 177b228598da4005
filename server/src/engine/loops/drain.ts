import { attempt } from "../decline.ts";
import {
  contains,
  findAll,
  isFunction,
  methodCall,
  statementsOf,
  type Node,
  type NodeOf,
} from "../syntax/ast.ts";
import { purityOf } from "../syntax/effects.ts";
import { changesIn } from "../syntax/places.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { asCopy, lengthOwner, numberOf, operands } from "../terms/match.ts";
import { readTerm } from "../terms/read.ts";
import { someTerm } from "../terms/term.ts";
import type { Drain } from "./loop.ts";
import { behindCopy } from "./sources/source.ts";
import { codeBetween, isListStable, isStable } from "./stability.ts";

/** Lifts `const rest = [...list]; while (rest.length) … rest.splice(0, size) …`. */
export function liftDrain(
  file: SourceFile,
  loop: NodeOf<"WhileStatement">,
  statement: Node,
): Drain | undefined {
  const test = attempt(() => readTerm(file, loop.test));
  const [length, zero] = operands(test, ">", "!==") ?? [test];
  const binding = !zero || numberOf(zero) === 0 ? lengthOwner(length)?.binding : undefined;
  const made = binding && file.scopes.constantValue(binding);
  const copy = made && readTerm(file, made);
  const { list, access } = copy && asCopy(copy) ? behindCopy(file, copy) : {};
  const [use, ...others] = binding
    ? file.scopes.references(binding).filter((one) => one.reads && !contains(loop.test, one))
    : [];
  const view =
    use && others.length === 0 ? methodCall(file.parent(file.parent(use.node)!)!) : undefined;
  const takesFromFront =
    view?.name === "splice" && view.args.length === 2 && file.textOf(view.args[0]!) === "0";
  if (!list || !takesFromFront) return undefined;
  // The splice has to run exactly once in every step.
  const [first] = statementsOf(loop.body);
  const isConditional = (node: Node): boolean =>
    isFunction(node) || /^(Logical|Conditional|Chain)Expression$/.test(node.type);
  const isCertain =
    first &&
    /^(Expression|Variable)/.test(first.type) &&
    findAll(first, (node) => node === view.call, isConditional).length === 1;
  const between = isCertain ? codeBetween(file, binding!.declaration, statement) : undefined;
  if (!between || file.parent(file.parent(binding!.declaration)!) !== file.parent(statement))
    return undefined;
  const size = readTerm(file, view.args[1]!);
  const isFixed =
    isStable(file, size, changesIn(file, [loop.body])) &&
    !someTerm(size, ({ binding: other }) => !!other && contains(loop, other.id));
  const isCurrent =
    isListStable(file, list, changesIn(file, between)) &&
    [made!, ...between].every((node) => purityOf(file, node) === "pure");
  return isFixed && isCurrent ? { list, access: access!, size, splice: view.call } : undefined;
}
