/** What the code before a loop has narrowed reaches into the loop's body, but not into a callback. */
import { attempt, decline, lazily } from "../../decline.ts";
import { typeOf } from "../../evidence/infer.ts";
import { declineWithoutTypes, inquiryIn } from "../../evidence/inquiry.ts";
import { mentionsOf } from "../../evidence/usage.ts";
import {
  annotationOf,
  contains,
  isLoopStatement,
  keyName,
  sequenceOf,
  type Node,
  type NodeOf,
} from "../../syntax/ast.ts";
import { functionBehind } from "../../syntax/effects.ts";
import { guardsBefore, isExported } from "../../syntax/flow.ts";
import { initialValue, type Binding, type Reference } from "../../syntax/scopes.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import { not } from "../../terms/logic.ts";
import { isPath } from "../../terms/match.ts";
import { readTerm } from "../../terms/read.ts";
import { isInvariant, same, type Term } from "../../terms/term.ts";
import { isCompilerBefore, isOpenType, narrowingsOf, type Narrowing } from "./narrowing.ts";

/** Casts for the narrowed values that these terms read, by term id. */
export function castsForClosure(file: SourceFile, loop: Node, used: Term[]): Map<string, string> {
  const casts = new Map<string, string>();
  if (!file.isChecked) return casts;
  const seen = lazily(() => narrowingsBefore(file, loop));
  for (const path of outerPathsIn(loop, used)) {
    if (path.op === "name" && keepsNarrowing(file, path.binding, loop)) continue;
    if (file.isTypeScript && path.binding && isEvolvingList(path.binding)) decline(LOST);
    const guess = seen()!.findLast(({ subject }) => same(subject, path));
    const narrowing = inquiryIn(file).oracle?.narrowingAt(path.node!);
    if (narrowing === "none") continue;
    if (narrowing === "present" && file.isTypeScript) casts.set(path.id, "!");
    else if (narrowing)
      casts.set(path.id, guess?.cast?.startsWith(" as") ? guess.cast : decline(LOST));
    else if (guess?.cast) casts.set(path.id, guess.cast);
    else if (guess || mayBeNarrowed(file, path, loop)) declineWithoutTypes(file, LOST);
  }
  return casts;
}

const LOST = "a narrowed type would be lost in a callback";

/** The variables and chains of properties from outside the loop, each where the loop first reads it. */
function outerPathsIn(loop: Node, used: Term[]): Term[] {
  const isOuter = (part: Term): boolean =>
    isPath(part) &&
    isInvariant(part) &&
    !!part.node &&
    contains(loop, part.node) &&
    part.name !== "this";
  const pathsIn = (term: Term): Term[] => [
    ...(isOuter(term) ? [term] : []),
    ...term.args.flatMap(pathsIn),
  ];
  const paths = used.flatMap(pathsIn);
  const latestFirst = paths.toSorted((a, b) => b.node!.start - a.node!.start);
  return [...new Map(latestFirst.map((path) => [path.id, path])).values()];
}

/** A constant does, and so does a variable that is past its last assignment. */
function keepsNarrowing(file: SourceFile, binding: Binding | undefined, loop: Node): boolean {
  if (!binding || !/^(const|let|var|parameter)$/.test(binding.kind)) return true;
  if (isEvolvingList(binding)) return false;
  const isFixed = !file.scopes.isReassigned(binding);
  if (binding.kind === "const" || (binding.kind === "parameter" && isFixed)) return true;
  if (binding.kind === "var" || isCompilerBefore(file, "5.4.0") || isExported(file, binding))
    return false;
  const home = file.enclosingFunction(binding.id);
  const isOver = ({ node }: Reference): boolean =>
    file.enclosingFunction(node) === home &&
    // An assignment counts as going on to the end of the outermost statement around it.
    file
      .ancestors(node)
      .every(
        (above) =>
          above.start <= binding.id.start || above.end <= loop.start || above === home?.body,
      );
  return file.scopes.references(binding).every((use) => !use.writes || use.declares || isOver(use));
}

/** `const seen = []` has the type of what was stored so far, and none in a callback. */
function isEvolvingList(binding: Binding): boolean {
  const value = initialValue(binding);
  return (
    value?.type === "ArrayExpression" && value.elements.length === 0 && !annotationOf(binding.id)
  );
}

/** So has `let best;`. */
function isEvolvingVariable(file: SourceFile, binding: Binding): boolean {
  const { declaration, id } = binding;
  if (declaration.type !== "VariableDeclarator" || declaration.id !== id || annotationOf(id))
    return false;
  const isOfLoop = isLoopStatement(file.parent(file.parent(declaration)!)!);
  return declaration.init ? /^(null|undefined)$/.test(file.textOf(declaration.init)) : !isOfLoop;
}

/** What the tests and assignments in plain sight have narrowed. */
function narrowingsBefore(file: SourceFile, loop: Node): Narrowing[] {
  const tested = guardsBefore(file, loop).flatMap(({ test, holds }) => {
    const term = attempt(() => readTerm(file, test));
    return term ? narrowingsOf(file, holds ? term : not(term)) : [];
  });
  // `options.limit ??= 10` narrows too.
  const assigned = file
    .siblings(loop)
    .before.flatMap((statement) =>
      statement.type === "ExpressionStatement" ? sequenceOf(statement.expression) : [],
    )
    .flatMap(
      (node) =>
        (node.type === "AssignmentExpression" && attempt(() => readTerm(file, node.left))) || [],
    )
    .filter((subject) => file.isTypeScript && typeOf(file, subject).nullable === true)
    .map((subject) => ({ subject, cast: "!", isInferred: false }));
  return [...tested, ...assigned];
}

/** Whether anything before the loop, in its function, is of a kind that narrows. */
function mayBeNarrowed(file: SourceFile, path: Term, loop: Node): boolean {
  if (path.binding && isEvolvingVariable(file, path.binding)) return file.isTypeScript;
  const home = file.enclosingFunction(loop);
  const isEarlier = (use: Node): boolean =>
    use.end < loop.start && file.enclosingFunction(use) === home;
  return (
    mentionsOf(file, path).some((use) => isEarlier(use) && narrowsAt(file, use)) &&
    isOpenType(file, typeOf(file, path))
  );
}

function narrowsAt(file: SourceFile, use: Node, isField = false): boolean {
  const value = file.wrapped(use);
  const parent = file.parent(value)!;
  switch (parent.type) {
    case "AssignmentExpression":
      return !isField && parent.left === value;
    case "VariableDeclarator":
      return parent.id === use && !!parent.init && !!annotationOf(use);
    case "MemberExpression":
      // A test of a field tells the members of a union apart.
      return (
        !isField &&
        parent.object === value &&
        !/^(length|size)$/.test(keyName(parent) ?? "") &&
        narrowsAt(file, parent, true)
      );
    case "CallExpression":
      return (
        parent.callee !== value &&
        !isField &&
        (isAssertion(file, parent) || narrowsAt(file, parent, true))
      );
    case "BinaryExpression":
      return /^([=!]==?|in|instanceof)$/.test(parent.operator);
    case "UnaryExpression":
      return /^(!|typeof)$/.test(parent.operator);
    default:
      return (
        /^(IfStatement|SwitchStatement|WhileStatement|LogicalExpression)$/.test(parent.type) ||
        (parent.type === "ConditionalExpression" && parent.test === value)
      );
  }
}

/** A statement that calls a function which cannot be seen, or which says that it asserts. */
function isAssertion(file: SourceFile, call: NodeOf<"CallExpression">): boolean {
  if (file.parent(call)!.type !== "ExpressionStatement") return false;
  const own = functionBehind(file, call.callee);
  if (own) return own.returnType?.typeAnnotation.type === "TSTypePredicate";
  return call.callee.type === "Identifier" || /assert|invariant/i.test(file.textOf(call.callee));
}
