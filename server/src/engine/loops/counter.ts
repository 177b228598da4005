/** Lifts the head of a `for` or `while` that counts. */
import { decline } from "../decline.ts";
import {
  contains,
  holds,
  operandsOf,
  sequenceOf,
  statementList,
  statementsOf,
  type Node,
  type NodeOf,
} from "../syntax/ast.ts";
import { purityOf } from "../syntax/effects.ts";
import { initialiserIn, isReadAfter } from "../syntax/flow.ts";
import { changesIn } from "../syntax/places.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import {
  lengthOwner,
  MIRRORED,
  numberOf,
  operands,
  otherOperand,
  type Ordering,
} from "../terms/match.ts";
import { Polynomial, shifted } from "../terms/polynomial.ts";
import { readTerm } from "../terms/read.ts";
import {
  binary,
  INDEX,
  literal,
  ONE,
  readsInput,
  same,
  someTerm,
  variable,
  type Term,
} from "../terms/term.ts";
import { isFromOutside, readArithmetic, type LoopHead } from "./arithmetic.ts";
import type { Counter, Loop } from "./loop.ts";
import { seedOf } from "./seeds.ts";
import { isStable, requireDisposable } from "./stability.ts";

type CountingLoop = NodeOf<"ForStatement" | "WhileStatement" | "DoWhileStatement">;
type Counted = Pick<
  Loop,
  "counter" | "index" | "constants" | "conditions" | "statements" | "stepStatement" | "seededInHead"
>;

interface Step {
  index: Binding;
  amount: Term;
  backwards: boolean;
  node: Node;
}

export function liftCounter(file: SourceFile, node: CountingLoop, statement: Node): Counted {
  const [bound, ...conditions] = operandsOf(node.test ?? decline("the loop has no test"), "&&");
  const statements = statementsOf(node.body);
  const { step, place } = findStep(file, node, [bound!, ...conditions], statements);
  const { index } = step;
  const tests = [bound!, ...conditions];
  const test = tests.find((part) => file.scopes.referencesIn(index, part).length > 0);
  if (!test) decline("the test does not look at the index");

  const strayWrite = file.scopes
    .referencesIn(index, node)
    .some(
      (use) =>
        use.writes &&
        !contains(step.node, use) &&
        use.start >= Math.min(node.test!.start + 1, node.body.start),
    );
  if (strayWrite) decline("the body moves the index");
  requireDisposable(file, index, node);

  const { constants, seededInHead } = variablesOfHead(file, node, index);
  const head: LoopHead = { file, node, index, constants };
  const first = startOf(file, node, statement, index);
  const start = readArithmetic(head, first);
  if (!start || readsInput(start)) decline("the first index is not known");
  const range =
    place !== "test"
      ? rangeOf(head, readArithmetic(head, test), test, step, start)
      : step.backwards
        ? countdown(head, test, step, start)
        : countUp(head, test, step, start);

  const changes = changesIn(file, statements);
  for (const part of [step.amount, ...range.first.variables, ...range.end.variables]) {
    const isPure = !part.node || purityOf(file, part.node) === "pure";
    if (!isPure || !isFromOutside(head, part) || !isStable(file, part, changes)) {
      decline("the bounds change while the loop runs");
    }
  }
  // A rewrite names the bounds as the loop does, and not by what they were worked out from.
  if (range.written && place !== "test") range.written.from = asWritten(head, first);
  const counter: Counter = { ...range, step: step.amount, backwards: step.backwards };
  if (place === "inline") counter.inlineStep = step.node;
  const stepStatement = place === "last" ? statements.pop() : undefined;
  return {
    counter,
    index,
    statements,
    stepStatement,
    constants,
    seededInHead,
    conditions: tests.filter((part) => part !== test),
  };
}

/** A `for…of` that counts its own steps from 0, in a variable that nothing reads afterwards. */
export function withOwnCounter(loop: Loop): Loop {
  const { file, node, statements } = loop;
  const last = statements.at(-1);
  const step =
    last?.type === "ExpressionStatement" && statements.length > 1
      ? asStep(file, last.expression)
      : undefined;
  if (!step || step.backwards || !same(step.amount, ONE) || contains(node, step.index.id))
    return loop;
  const uses = file.scopes.referencesIn(step.index, node).filter((use) => !contains(last!, use));
  // A `continue` skips the step, so the counter would fall behind the index.
  const countsEveryStep =
    !holds(loop.body, "ContinueStatement") && !uses.some(({ writes }) => writes);
  if (!countsEveryStep || uses.length === 0 || isReadAfter(file, step.index, node)) return loop;
  const isFromZero =
    numberOf(seedOf(loop, step.index)) === 0 && uses.every((use) => contains(loop.body, use));
  return isFromZero
    ? { ...loop, index: step.index, statements: statements.slice(0, -1), stepStatement: last }
    : loop;
}

function findStep(
  file: SourceFile,
  node: CountingLoop,
  [bound]: Node[],
  statements: Node[],
): { step: Step; place: "update" | "test" | "last" | "inline" } {
  if (node.type === "ForStatement" && node.update) {
    return {
      step: asStep(file, node.update) ?? decline("the update is not a step"),
      place: "update",
    };
  }
  const inTest = asStep(file, bound!.type === "BinaryExpression" ? bound!.left : bound!);
  if (inTest) return { step: inTest, place: "test" };

  const [first] = statements;
  const read = first?.type === "VariableDeclaration" ? first.declarations[0]!.init : undefined;
  const subscript = read?.type === "MemberExpression" ? read.property : undefined;
  const inline =
    subscript?.type === "UpdateExpression" && !subscript.prefix && asStep(file, subscript);
  if (
    inline &&
    !inline.backwards &&
    file.scopes.referencesIn(inline.index, node.body).length === 1
  ) {
    return { step: inline, place: "inline" };
  }

  const last = statements.at(-1);
  const step = last?.type === "ExpressionStatement" && asStep(file, last.expression);
  if (!step) decline("nothing steps an index");
  if (holds(node.body, "ContinueStatement")) decline("a continue can skip the step");
  return { step, place: "last" };
}

function asStep(file: SourceFile, node: Node): Step | undefined {
  if (node.type === "UpdateExpression") {
    const index = file.scopes.resolve(node.argument);
    return index && { index, amount: ONE, backwards: node.operator === "--", node };
  }
  const index = node.type === "AssignmentExpression" ? file.scopes.resolve(node.left) : undefined;
  if (!index || node.type !== "AssignmentExpression") return undefined;
  const value = readTerm(file, node.right);
  if (node.operator === "+=" || node.operator === "-=") {
    return { index, amount: value, backwards: node.operator === "-=", node };
  }
  const amount =
    node.operator === "=" && otherOperand(operands(value, "+"), variable(index.name, index));
  return amount ? { index, amount, backwards: false, node } : undefined;
}

/** The other variables of a `for` head, such as a cached length. */
function variablesOfHead(
  file: SourceFile,
  node: CountingLoop,
  index: Binding,
): Pick<Counted, "constants" | "seededInHead"> {
  const seeded: Binding[] = [];
  const constants = new Map<Binding, Term>();
  const init = node.type === "ForStatement" ? node.init : null;
  for (const part of init?.type === "VariableDeclaration" ? init.declarations : sequenceOf(init)) {
    const target =
      part.type === "VariableDeclarator"
        ? part.id
        : part.type === "AssignmentExpression"
          ? part.left
          : part;
    const binding = file.scopes.resolve(target) ?? decline("the head does more than set variables");
    if (binding === index) continue;
    const value =
      initialiserIn(file, init, binding)?.value ?? decline("the head declares a temporary");
    const uses = file.scopes.referencesIn(binding, node).filter((use) => use.node !== target);
    const isWrittenAgain = uses.some(({ writes }) => writes);
    const isState =
      isWrittenAgain &&
      uses.every((use) => contains(node.body, use)) &&
      canLeaveHead(file, node, binding, part);
    if (isState && isPlainValue(file, value)) {
      seeded.push(binding);
      continue;
    }
    if (isWrittenAgain || purityOf(file, value) !== "pure")
      decline(`${binding.name} is a second counter`);
    requireDisposable(file, binding, node);
    const term = readTerm(file, value, { variable: (other) => constants.get(other) });
    if (!isStable(file, term, changesIn(file, statementsOf(node.body))))
      decline("the bounds change while the loop runs");
    constants.set(binding, term);
  }
  return { constants, seededInHead: seeded.length > 0 ? seeded : undefined };
}

const isPlainValue = (file: SourceFile, value: Node): boolean =>
  purityOf(file, value) === "pure" &&
  !someTerm(readTerm(file, value), ({ binding }) => !!binding && file.scopes.isReassigned(binding));

/** A `var` in the head is declared anew with its result, which no other use may get ahead of. */
function canLeaveHead(file: SourceFile, loop: Node, binding: Binding, part: Node): boolean {
  if (part.type !== "VariableDeclarator") return true;
  const others = file.scopes.references(binding).filter((use) => !contains(loop, use));
  return (
    binding.kind === "var" &&
    !!statementList(file.parent(loop)) &&
    isReadAfter(file, binding, loop) &&
    others.every((use) => use.start > loop.end && !use.declares)
  );
}

function startOf(file: SourceFile, node: CountingLoop, statement: Node, index: Binding): Node {
  const inHead = node.type === "ForStatement" && initialiserIn(file, node.init, index)?.value;
  if (inHead) return inHead;
  const { before } = file.siblings(statement);
  const at = before.findLastIndex((earlier) => file.scopes.referencesIn(index, earlier).length > 0);
  const value = at >= 0 ? initialiserIn(file, before[at]!, index)?.value : undefined;
  const isCurrent =
    value && isStable(file, readTerm(file, value), changesIn(file, before.slice(at + 1)));
  return isCurrent ? value : decline("the first index is not known");
}

type Bounds = Pick<Counter, "first" | "end" | "count" | "written">;

/** `while (i--)`, `i-- > 0` and `--i >= 0` all end at index 0. */
function countdown(head: LoopHead, test: Node, step: Step, start: Term): Bounds {
  const isPrefix = step.node.type === "UpdateExpression" && step.node.prefix;
  const isAgainstZero = (operator: string): boolean =>
    test.type === "BinaryExpression" &&
    test.operator === operator &&
    head.file.textOf(test.right) === "0";
  const reachesZero = isPrefix ? isAgainstZero(">=") : test === step.node || isAgainstZero(">");
  if (!step.backwards || step.node.type !== "UpdateExpression" || !reachesZero)
    decline("the test moves the index");
  return { first: Polynomial.of(0), end: Polynomial.of(start) };
}

const asWritten = ({ file, constants }: LoopHead, node: Node): Term =>
  readTerm(file, node, { variable: (binding) => constants.get(binding) });

/** `++i < end`, which a `while` asks before its first step, and a `do…while` after it. */
function countUp(head: LoopHead, test: Node, step: Step, start: Term): Bounds {
  const isPrefix = step.node.type === "UpdateExpression" && step.node.prefix;
  const end = test.type === "BinaryExpression" && isPrefix && readArithmetic(head, test.right);
  const isAtOnce = head.node.type === "DoWhileStatement";
  const first = isAtOnce
    ? start
    : numberOf(start) === undefined
      ? undefined
      : literal(numberOf(start)! + 1);
  if (!end || !first) decline("the test moves the index");
  return rangeOf(
    head,
    binary(INDEX, (test as NodeOf<"BinaryExpression">).operator, end),
    test,
    step,
    first,
  );
}

function rangeOf(
  head: LoopHead,
  comparison: Term | undefined,
  test: Node,
  { backwards, amount }: Step,
  start: Term,
): Bounds {
  const sides =
    operands(comparison, "<", "<=", ">", ">=", "!==", "!=") ?? decline("the test is not a bound");
  const isMirrored = !readsInput(sides[0]);
  const [moving, fixed] = isMirrored ? (sides.toReversed() as [Term, Term]) : sides;
  const lead = Polynomial.of(moving).minus(INDEX);
  if (readsInput(fixed) || lead.variables.some(readsInput)) decline("the test is not a bound");
  const limit = Polynomial.of(fixed).minus(lead);

  let operator = comparison!.name;
  if (operator[0] === "!") {
    const mustMeet =
      !backwards &&
      numberOf(start) === 0 &&
      same(amount, ONE) &&
      lengthOwner(fixed) &&
      lead.equals(0);
    operator = mustMeet ? "<" : decline("the index can step past its bound");
  } else if (isMirrored) operator = MIRRORED[operator as Ordering];
  if (operator[0] !== (backwards ? ">" : "<")) decline("the index moves away from its bound");

  const isInclusive = operator.length === 2;
  if (backwards)
    return { first: limit.plus(isInclusive ? 0 : 1), end: Polynomial.of(start).plus(1) };
  const written =
    test.type === "BinaryExpression" ? (isMirrored ? test.left : test.right) : undefined;
  const isCount = written && lead.equals(0) && numberOf(start) === (isInclusive ? 1 : 0);
  const bound = written && lead.equals(0) ? asWritten(head, written) : undefined;
  const count = isCount ? bound : undefined;
  const until = bound && (isInclusive ? shifted(bound, 1) : bound);
  return {
    first: Polynomial.of(start),
    end: limit.plus(isInclusive ? 1 : 0),
    count,
    written: until && { from: start, until },
  };
}
