/** Takes a test out of a body once its answer is always the same. */
import { decline } from "../decline.ts";
import {
  patternTargets,
  statementList,
  statementsOf,
  type Node,
  type NodeOf,
} from "../syntax/ast.ts";
import { rangeOf } from "../syntax/statement-edges.ts";
import { Change } from "./change.ts";
import type { Draft } from "./draft.ts";
import { isText } from "./layout.ts";

/** Gives the nodes that go with the test. */
export function removeKnownTest(draft: Draft, change: Change, test: Node, holds: boolean): Node[] {
  const { file } = draft;
  const parent = file.parent(test)!;
  if (parent.type === "UnaryExpression" && parent.operator === "!")
    return removeKnownTest(draft, change, parent, !holds);
  if (parent.type === "LogicalExpression" && parent.operator === (holds ? "&&" : "||")) {
    const { left, right } = parent;
    if (!/^\s*(&&|\|\|)\s*\(*$/.test(file.text.slice(left.end, right.start)))
      decline("a test at the edge is in brackets");
    const opening = /\(*$/.exec(file.text.slice(left.end, right.start))![0].length;
    if (left !== test && opening > 0) decline("a test at the edge is in brackets");
    change.edit(
      left === test
        ? { start: left.start, end: right.start - opening }
        : { start: left.end, end: right.end },
      "",
      test,
    );
    return [test];
  }
  if (parent.type === "ConditionalExpression" && parent.test === test) {
    const [kept, dropped] = holds
      ? [parent.consequent, parent.alternate]
      : [parent.alternate, parent.consequent];
    if (
      /[()]/.test(
        file.text.slice(test.end, parent.consequent.start) +
          file.text.slice(parent.consequent.end, parent.alternate.start),
      ) ||
      kept.type === "ObjectExpression"
    ) {
      decline("a test at the edge is in brackets");
    }
    change
      .edit({ start: parent.start, end: kept.start }, "", test, dropped)
      .edit({ start: kept.end, end: parent.end }, "");
    return [test, dropped];
  }
  if (
    parent.type !== "IfStatement" ||
    parent.test !== test ||
    parent.alternate ||
    !statementList(file.parent(parent))
  ) {
    return decline("a test at the edge cannot be taken out");
  }
  if (!holds) {
    change.remove(parent);
    return [parent];
  }
  unwrapIf(draft, change, parent);
  return [test];
}

function unwrapIf({ file, style }: Draft, change: Change, statement: NodeOf<"IfStatement">): void {
  const inner = statementsOf(statement.consequent);
  const { before, after } = file.siblings(statement);
  const declares = (node: Node): boolean => /Declaration$/.test(node.type);
  const outerNames = [...before, ...after].map((node) => file.textOf(node)).join("\n");
  const clashes = inner
    .filter(declares)
    .some(
      (node) =>
        node.type !== "VariableDeclaration" ||
        node.declarations
          .flatMap(({ id }) => patternTargets(id))
          .some((id) => outerNames.includes(file.textOf(id))),
    );
  if (inner.length === 0 || clashes) decline("a test at the edge cannot be taken out");
  const [first, last] = [inner[0]!, inner.at(-1)!];
  change
    .edit({ start: statement.start, end: first.start }, "", statement.test)
    .edit({ start: rangeOf(file, last).end, end: rangeOf(file, statement).end }, "");
  if (file.lineStart(first.start) === file.lineStart(statement.start)) return;
  for (const { index } of file.text.slice(first.start, last.end).matchAll(/\n/g)) {
    const start = first.start + index + 1;
    if (file.text.startsWith(style.indent, start) && !isText(file.nodeAt(start - 1)))
      change.edit({ start, end: start + style.indent.length }, "");
  }
}
