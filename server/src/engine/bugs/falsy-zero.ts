import { mayBeText } from "../evidence/hints.ts";
import { typeOf } from "../evidence/infer.ts";
import { readArithmetic } from "../loops/arithmetic.ts";
import { stepsOf, type Loop } from "../loops/loop.ts";
import { seedOf } from "../loops/seeds.ts";
import { operatorPrecedence, precedenceNeededAt } from "../rewrite/precedence.ts";
import { findAll, isFunction, patternTargets, type Node } from "../syntax/ast.ts";
import type { Binding } from "../syntax/scopes.ts";
import {
  asComparison,
  asStatic,
  compare,
  lengthOwner,
  numberOf,
  operands,
} from "../terms/match.ts";
import { readTerm } from "../terms/read.ts";
import { same, someTerm, type Term } from "../terms/term.ts";
import type { Edit } from "../types.ts";
import { isOrdering, quote, type Bug } from "./bug.ts";

export const falsyZero: Bug = {
  rule: {
    id: "falsy-zero",
    level: "warn",
    summary:
      "A truthiness test guards a value that the same loop orders as a number, so 0 counts as missing.",
    ruby: "no such bug, as 0 is truthy",
    example: {
      before: `
let lowest;
for (const latency of latencies) {
  if (!lowest || latency < lowest) lowest = latency;
}
report(lowest);`,
      after: `
let lowest;
for (const latency of latencies) {
  if (lowest == null || latency < lowest) lowest = latency;
}
report(lowest);`,
    },
  },

  needs: ({ orders, changesOuter, method }) => orders && (changesOuter || method === "reduce"),
  inspect(loop) {
    const { file } = loop;
    const inBody = (test: (node: Node) => boolean): Node[] =>
      stepsOf(loop).flatMap((step) => findAll(step, test, isFunction));
    const guards = inBody((node) => READS.has(node.type) && isTestedForTruth(loop, node));
    if (guards.length === 0) return undefined;
    const ordered = inBody(isOrdering).flatMap((node) => orderedWithState(loop, node));
    const tests = inBody(({ type }) => type === "BinaryExpression").flatMap(
      (node) => readArithmetic(loop, node) ?? [],
    );
    const wrong = guards.filter((guard) => {
      const value = ordered.length > 0 ? readArithmetic(loop, guard) : undefined;
      if (!value || !ordered.some((other) => same(other, value)) || lengthOwner(value))
        return false;
      if (tests.some((test) => excludesZero(test, value))) return false;
      return (
        /^(number|unknown)$/.test(typeOf(file, value).kind) &&
        !ordered.some((other) => mayBeText(file, other) || typeOf(file, other).kind === "date")
      );
    });
    if (wrong.length === 0) return undefined;

    const message = `When ${quote(loop, wrong[0]!)} is 0, this loop treats it as missing, although it orders it as a number.`;
    // With a seed of 0, the test is how the loop tells that it has nothing yet.
    const isSeededWithZero = wrong.some(
      (guard) => numberOf(seedFor(loop, file.scopes.resolve(guard))) === 0,
    );
    const edits = wrong.map((guard) => nullTest(loop, guard));
    return {
      message,
      repair: isSeededWithZero ? undefined : { title: "Test for null and undefined only", edits },
    };
  },
};

const READS = new Set(["Identifier", "MemberExpression", "CallExpression", "ChainExpression"]);

function isTestedForTruth(loop: Loop, node: Node): boolean {
  const parent = loop.file.parent(node)!;
  if (parent.type === "UnaryExpression") return parent.operator === "!";
  if (parent.type === "IfStatement" || parent.type === "ConditionalExpression")
    return parent.test === node;
  if (parent.type !== "LogicalExpression" || parent.operator === "??") return false;
  const isDefaulted =
    parent.operator === "||" &&
    parent.left === node &&
    /Infinity|MAX_|MIN_/.test(loop.file.textOf(parent.right));
  return isDefaulted || isTestedForTruth(loop, parent);
}

/** `value > 0`, or any other comparison with a number that tells 0 from 1: the author has thought of it. */
function excludesZero({ name, args }: Term, value: Term): boolean {
  const at = args.findIndex((side) => same(side, value));
  const limit = at < 0 ? undefined : numberOf(args[1 - at]);
  if (limit === undefined || !/^([<>]=?|[=!]==?)$/.test(name)) return false;
  const given = (number: number): boolean =>
    at === 0 ? compare(number, name, limit) : compare(limit, name, number);
  return given(0) !== given(Infinity) && Math.abs(limit) <= 1;
}

function seedFor(loop: Loop, binding: Binding | undefined): Term | undefined {
  if (!binding) return undefined;
  return binding.id === loop.accumulator
    ? loop.seed && readTerm(loop.file, loop.seed)
    : seedOf(loop, binding);
}

/** The two sides of a comparison with what the loop holds so far. */
function orderedWithState(loop: Loop, node: Node): Term[] {
  const { file } = loop;
  const term = readArithmetic(loop, node);
  const comparison = term && asComparison(term);
  const extreme = asStatic(term, "Math", "min", "max");
  const sides = comparison ? [comparison.left, comparison.right] : (extreme?.args ?? []);
  const isState = ({ binding }: Term): boolean =>
    !!binding &&
    (patternTargets(loop.accumulator ?? null).includes(binding.id) ||
      (binding !== loop.index &&
        binding.id.start < loop.node.start &&
        file.scopes.referencesIn(binding, loop.body).some(({ writes }) => writes)));
  const held = sides.find((side) => someTerm(side, isState));
  if (!held) return [];
  // A budget that shrinks or a total that grows is no extreme.
  if (held.binding && isAccumulated(loop, held.binding)) return [];
  // A maximum that starts from 0 loses nothing by skipping a 0.
  const isMaximum = extreme
    ? extreme.name === "max"
    : (comparison!.operator[0] === ">") === (held === sides[1]);
  if (isMaximum && numberOf(seedFor(loop, held.binding)) === 0) return [];
  return sides.map((side) => operands(side, "||")?.[0] ?? side);
}

function isAccumulated({ file, body }: Loop, binding: Binding): boolean {
  return file.scopes.referencesIn(binding, body).some(({ node, writes }) => {
    const write = file.parent(node)!;
    if (!writes) return false;
    if (write.type !== "AssignmentExpression") return write.type === "UpdateExpression";
    return (
      /^[-+]=$/.test(write.operator) ||
      (write.right.type === "BinaryExpression" && file.scopes.resolve(write.right.left) === binding)
    );
  });
}

function nullTest(loop: Loop, guard: Node): Edit {
  const { file } = loop;
  const parent = file.parent(guard)!;
  if (parent.type === "LogicalExpression" && !isTestedForTruth(loop, parent)) {
    const at = file.text.indexOf("||", guard.end);
    return { start: at, end: at + 2, text: "??" };
  }
  const isNegated = parent.type === "UnaryExpression";
  const whole = isNegated ? parent : guard;
  const test = `${file.textOf(guard)} ${isNegated ? "==" : "!="} null`;
  return {
    start: whole.start,
    end: whole.end,
    text: precedenceNeededAt(file, whole) > operatorPrecedence("==") ? `(${test})` : test,
  };
}
