import type { Node } from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source-file.ts";

export const PRECEDENCE = {
  sequence: 0,
  assignment: 1,
  conditional: 2,
  "??": 3,
  "||": 4,
  "&&": 5,
  cast: 10,
  unary: 15,
  member: 17,
} as const;

const BINARY = [
  "|",
  "^",
  "&",
  "== != === !==",
  "< <= > >= in instanceof",
  "<< >> >>>",
  "+ -",
  "* / %",
  "**",
];

export function operatorPrecedence(operator: string): number {
  if (operator === "??" || operator === "||" || operator === "&&") return PRECEDENCE[operator];
  return 6 + BINARY.findIndex((level) => level.split(" ").includes(operator));
}

export function precedenceOf(node: Node): number {
  switch (node.type) {
    case "SequenceExpression":
      return PRECEDENCE.sequence;
    case "AssignmentExpression":
    case "ArrowFunctionExpression":
    case "YieldExpression":
    case "SpreadElement":
      return PRECEDENCE.assignment;
    case "ConditionalExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      // A cast binds tighter than this, but reads badly as an operand.
      return PRECEDENCE.conditional;
    case "LogicalExpression":
    case "BinaryExpression":
      return operatorPrecedence(node.operator);
    case "UnaryExpression":
    case "UpdateExpression":
    case "AwaitExpression":
    case "TSTypeAssertion":
      return PRECEDENCE.unary;
    default:
      return PRECEDENCE.member;
  }
}

/** The least precedence that an operand needs to stand without parentheses. */
export function operandPrecedence(operator: string, isLeft: boolean): number {
  // `??` cannot be mixed with `||` or `&&`, and `-x ** 2` is an error.
  if (operator === "??") return PRECEDENCE["&&"] + 1;
  if (operator === "**") return PRECEDENCE.member;
  return operatorPrecedence(operator) + (isLeft ? 0 : 1);
}

/** The least precedence that something needs to take this node's place. */
export function precedenceNeededAt(file: SourceFile, node: Node): number {
  const parent = file.parent(node);
  const isWrapped =
    /\(\s*$/.test(file.text.slice(Math.max(0, node.start - 40), node.start)) &&
    /^\s*\)/.test(file.text.slice(node.end, node.end + 40));
  if (!parent || isWrapped) return PRECEDENCE.assignment;
  switch (parent.type) {
    case "MemberExpression":
      return parent.object === node ? PRECEDENCE.member : PRECEDENCE.assignment;
    case "CallExpression":
    case "NewExpression":
      return parent.callee === node ? PRECEDENCE.member : PRECEDENCE.assignment;
    case "TaggedTemplateExpression":
    case "TSNonNullExpression":
      return PRECEDENCE.member;
    case "ChainExpression":
      return precedenceNeededAt(file, parent);
    case "UnaryExpression":
    case "AwaitExpression":
    case "TSTypeAssertion":
      return PRECEDENCE.unary + 1;
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return PRECEDENCE.cast + 1;
    case "BinaryExpression":
    case "LogicalExpression":
      return operandPrecedence(parent.operator, parent.left === node);
    case "ConditionalExpression":
      return parent.test === node ? PRECEDENCE["??"] : PRECEDENCE.assignment;
    default:
      return PRECEDENCE.assignment;
  }
}
