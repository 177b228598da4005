/** Loops with no index, which take piece after piece from the front of what is left of a list. */
import { attempt } from "../decline.ts";
import { mayBeString } from "../evidence/hints.ts";
import { typeOf } from "../evidence/infer.ts";
import {
  annotationOf,
  contains,
  findAll,
  holds,
  isFunction,
  isLoopStatement,
  methodCall,
  statementsOf,
  type Node,
  type NodeOf,
} from "../syntax/ast.ts";
import { isFresh, purityOf } from "../syntax/effects.ts";
import { initialiserIn, isExported } from "../syntax/flow.ts";
import { changesIn } from "../syntax/places.ts";
import { initialValue, type Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { asCopy, asMethod, isPath, lengthOwner, numberOf, operands } from "../terms/match.ts";
import { readTerm } from "../terms/read.ts";
import { same, someTerm, type Term } from "../terms/term.ts";
import { isKind } from "../terms/type.ts";
import type { Drain, Loop } from "./loop.ts";
import { behindCopy } from "./sources/source.ts";
import { codeBetween, isListStable, isStable } from "./stability.ts";

type DrainingLoop = NodeOf<"WhileStatement" | "ForStatement">;
type Drained = Pick<Loop, "drain" | "statements" | "stepStatement">;

/** A loop that runs while a variable has elements left. */
interface Remainder {
  file: SourceFile;
  loop: DrainingLoop;
  statement: Node;
  rest: Term;
  binding: Binding;
}

export function liftDrain(
  file: SourceFile,
  loop: DrainingLoop,
  statement: Node,
): Drained | undefined {
  const rest = loop.test ? testedList(file, loop.test) : undefined;
  const binding = rest?.binding;
  if (!binding || !isUsedUp(file, binding, statement)) return undefined;
  const remainder = { file, loop, statement, rest, binding };
  return file.scopes.isReassigned(binding) ? slicedAgain(remainder) : spliced(remainder);
}

/** The `rest` of `rest.length > 0` and, for text, of `rest !== ""`. */
function testedList(file: SourceFile, node: Node): Term | undefined {
  if (node.type === "BinaryExpression" && node.operator[0] === "<") return undefined;
  const test = attempt(() => readTerm(file, node));
  const [subject, none] = operands(test, ">", "!==", "!=") ?? [test];
  const owner = lengthOwner(subject);
  if (owner) return !none || numberOf(none) === 0 ? owner : undefined;
  const asksForText = subject?.binding && (!none || none.value === "");
  return asksForText && isKind(typeOf(file, subject), "string") ? subject : undefined;
}

/** Nothing can see what the loop leaves in the variable, not even the loop itself on a second run. */
function isUsedUp(file: SourceFile, binding: Binding, statement: Node): boolean {
  const home = file.enclosingFunction(statement);
  const isRepeated = file
    .ancestors(statement)
    .some((above) => isLoopStatement(above) && !contains(above, binding.id));
  const isRedeclared = binding.kind === "parameter" || !!initialValue(binding);
  return (
    isRedeclared &&
    !isRepeated &&
    !isExported(file, binding) &&
    file.enclosingFunction(binding.id) === home &&
    file.scopes
      .references(binding)
      .every(({ node }) => node.end <= statement.end && file.enclosingFunction(node) === home)
  );
}

/** `while (rest.length) … rest.splice(0, size) …`, on a list that nothing else holds. */
function spliced(remainder: Remainder): Drained | undefined {
  const { file, loop, statement, rest, binding } = remainder;
  const made = file.scopes.constantValue(binding);
  const piece = onlyPiece(remainder);
  const hasHead = loop.type === "ForStatement" && (loop.init ?? loop.update);
  if (!made || hasHead || piece?.name !== "splice") return undefined;
  // The splice has to run exactly once in every step.
  const statements = statementsOf(loop.body);
  const [first] = statements;
  const isConditional = (node: Node): boolean =>
    isFunction(node) || /^(Logical|Conditional|Chain)Expression$/.test(node.type);
  const isCertain =
    first &&
    /^(Expression|Variable)/.test(first.type) &&
    findAll(first, (node) => node === piece.call, isConditional).length === 1;
  if (!isCertain || !codeBetween(file, binding.declaration, statement)) return undefined;
  const written = readTerm(file, made);
  const copied = asCopy(written) && behindCopy(file, written);
  const origin = copied && isStillAtLoop(remainder, made, copied.list) ? copied : undefined;
  const isPrivate =
    isFresh(file, made) && usesBefore(remainder).every((use) => keepsPrivate(file, use));
  const { list, access } = origin ?? { list: rest, access: "method" as const };
  return origin || isPrivate
    ? { statements, drain: { list, access, size: piece.size, splice: piece.call } }
    : undefined;
}

/** `while (rest.length) { … rest.slice(0, size) …; rest = rest.slice(size); }` */
function slicedAgain(remainder: Remainder): Drained | undefined {
  const { file, loop, rest, binding } = remainder;
  const statements = statementsOf(loop.body);
  const { init, update } = loop.type === "ForStatement" ? loop : { init: null, update: null };
  const assignsRest = (node: Node): boolean =>
    node.type === "ExpressionStatement" && !!initialiserIn(file, node, binding);
  const stepStatement = update ? undefined : statements.find(assignsRest);
  const step = stepStatement?.type === "ExpressionStatement" ? stepStatement.expression : update;
  if (step?.type !== "AssignmentExpression" || step.operator !== "=") return undefined;
  if (file.scopes.resolve(step.left) !== binding) return undefined;
  if (stepStatement && holds(loop.body, "ContinueStatement")) return undefined;
  const piece = onlyPiece(remainder, step);
  const next = asMethod(readTerm(file, step.right), "slice", "substring", "substr");
  const dropsPiece =
    piece && next?.args.length === 1 && same(next.receiver, rest) && same(next.args[0], piece.size);
  if (!dropsPiece || piece.name === "splice") return undefined;
  if (stepStatement && stepStatement.start < piece.call.start) return undefined;
  // A closure would slice whatever is left by the time that it runs.
  if (file.enclosingFunction(piece.call) !== file.enclosingFunction(loop)) return undefined;

  const steps = statements.filter((one) => one !== stepStatement);
  const made = initialValue(binding);
  const isInHead = contains(loop, binding.id);
  if (init && !(isInHead && init.type === "VariableDeclaration" && init.declarations.length === 1))
    return undefined;
  const origin = made && readTerm(file, made);
  // The variable's own type or uses may be all that shows whether it is text.
  const canStandIn =
    origin &&
    !annotationOf(binding.id) &&
    (mayBeString(file, origin) || !mayBeString(file, rest)) &&
    (isInHead || (isPath(origin) && isStillAtLoop(remainder, made, origin)));
  if (isInHead && !canStandIn) return undefined;
  const list = canStandIn ? origin : rest;
  const drain: Drain = {
    list,
    access: "index",
    size: piece.size,
    splice: piece.call,
    isSliced: true,
  };
  return isListStable(file, list, changesIn(file, steps))
    ? { drain, statements: steps, stepStatement }
    : undefined;
}

/** The one use of the variable in the body, if that takes a fixed number of elements from its front. */
function onlyPiece(
  { file, loop, binding }: Remainder,
  step?: Node,
): { call: Node; name: string; size: Term } | undefined {
  const [use, ...others] = file.scopes
    .referencesIn(binding, loop.body)
    .filter((one) => !step || !contains(step, one));
  const view =
    use && others.length === 0 ? methodCall(file.parent(file.parent(use.node)!)!) : undefined;
  const takesFromFront =
    view?.receiver === use?.node &&
    view?.args.length === 2 &&
    /^(splice|slice|substring|substr)$/.test(view.name) &&
    file.textOf(view.args[0]!) === "0";
  if (!takesFromFront) return undefined;
  const size = readTerm(file, view.args[1]!);
  const isFixed =
    isStable(file, size, changesIn(file, [loop.body])) &&
    !someTerm(size, ({ binding: other }) => !!other && contains(loop, other.id));
  return isFixed ? { call: view.call, name: view.name, size } : undefined;
}

/** Whether the list that the variable was made from still has the same elements when the loop starts. */
function isStillAtLoop(remainder: Remainder, made: Node, origin: Term): boolean {
  const { file, statement, binding } = remainder;
  const between = codeBetween(file, binding.declaration, statement);
  return (
    !!between &&
    usesBefore(remainder).length === 0 &&
    file.parent(file.parent(binding.declaration)!) === file.parent(statement) &&
    isListStable(file, origin, changesIn(file, between)) &&
    [made, ...between].every((node) => purityOf(file, node) === "pure")
  );
}

const usesBefore = ({ file, statement, binding }: Remainder): Node[] =>
  file.scopes
    .references(binding)
    .flatMap(({ node }) => (node !== binding.id && node.start < statement.start ? node : []));

/** A property or a method of the list, other than one that hands the list itself on. */
function keepsPrivate(file: SourceFile, use: Node): boolean {
  const access = file.parent(use)!;
  if (access.type !== "MemberExpression" || access.object !== use) return false;
  const call = file.parent(access)!;
  const view = methodCall(call);
  if (view?.receiver !== use) return true;
  if (/^(sort|reverse|fill)$/.test(view.name))
    return file.parent(call)!.type === "ExpressionStatement";
  return /^(push|unshift|pop|shift|splice|slice|at|join|includes|indexOf)$/.test(view.name);
}
