/** Checks that edits leave a file that parses, at the cost of parsing only the code around them. */
import { contains, isFunction, statementList, type Node } from "../syntax/ast.ts";
import { parseFile } from "../syntax/parse.ts";
import { firstEndingAfter } from "../syntax/ranges.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { startOf } from "../syntax/statement-edges.ts";
import type { Edit, Options, Range } from "../types.ts";
import { textAfter } from "./edits.ts";

/** @param edits Sorted, and not overlapping. */
export function stillParses(file: SourceFile, options: Options, edits: readonly Edit[]): boolean {
  if (edits.length === 0) return true;
  const parses = (text: string): boolean =>
    parseFile(text, options.filename, options.parser) instanceof SourceFile;
  // An excerpt can fail for want of its context, such as a class, so the whole file has the last word.
  return (
    parses(excerpt(file, edits)) ||
    parses(textAfter(file, { start: 0, end: file.text.length }, edits))
  );
}

/** The least code that holds the edits and can stand alone, in a function like the one that it is in. */
function excerpt(file: SourceFile, edits: readonly Edit[]): string {
  const span = { start: edits[0]!.start, end: edits.at(-1)!.end };
  const inner = file.nodeAt(span.start);
  const holdsEdits = (node: Node): boolean =>
    statementList(node)
      ? node === file.program || (node.start < span.start && span.end < node.end)
      : contains(node, span) && standsAlone(file, node);
  const holder = [inner, ...file.ancestors(inner)].find(holdsEdits)!;
  const list = statementList(holder);
  const code = list
    ? textAfter(file, statementsOver(list, span), edits)
    : `[${textAfter(file, holder, edits)}]`;
  const owner = file.ancestors(holder).find(isFunction);
  if (!owner) return code;
  return `${owner.async ? "async " : ""}function${owner.generator ? "*" : ""} f() {${code}\n}`;
}

/** An item of a list or a record, which may have thousands. */
function standsAlone(file: SourceFile, node: Node): boolean {
  const parent = file.parent(node)!;
  if (parent.type === "Property") return parent.value === node && !parent.method;
  if (parent.type === "CallExpression") return parent.callee !== node;
  return parent.type === "ArrayExpression" || parent.type === "JSXExpressionContainer";
}

function statementsOver(list: Node[], { start, end }: Range): Range {
  const first = list[firstEndingAfter(list, start)];
  const last = list[firstEndingAfter(list, end - 1)];
  return {
    start: first ? Math.min(start, startOf(first)) : start,
    end: last && startOf(last) < end ? Math.max(end, last.end) : end,
  };
}
