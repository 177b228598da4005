/** New code before it is formatted: it breaks a line only between statements, and where the user did. */
import type { Node } from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Range } from "../types.ts";
import { PRECEDENCE } from "./precedence.ts";
import type { Style } from "./style.ts";

/** `margin` is added to the later lines of `contents`; by default, one step. */
export type Doc = string | Doc[] | { contents: Doc; margin?: string } | { isIndented: boolean };

const LINE: Doc = { isIndented: true };
const LINE_IN_TEXT: Doc = { isIndented: false };

export interface Printed {
  doc: Doc;
  precedence: number;
}

export const join = (separator: Doc, docs: Doc[]): Doc =>
  docs.map((doc, at) => (at > 0 ? [separator, doc] : doc));

export const listed = (open: string, items: Doc[], close: string): Doc => [
  open,
  join(", ", items),
  close,
];

export function braced(items: Doc[], { bracketSpacing }: Style): Doc {
  return bracketSpacing && items.length > 0 ? listed("{ ", items, " }") : listed("{", items, "}");
}

export const lines = (statements: Doc[]): Doc => join(LINE, statements);

export const onNextLine = (doc: Doc, margin: string): Doc => ({ margin, contents: [LINE, doc] });

export const block = (statements: Doc[]): Doc => [
  "{",
  { contents: [LINE, lines(statements)] },
  LINE,
  "}",
];

export const functionFrom = (head: string, body: Doc): Printed => ({
  doc: [head, " ", body],
  precedence: PRECEDENCE.assignment,
});

export function assignment(target: string, value: Printed, style: Style): Doc {
  return [target, " = ", value.doc, style.semicolon];
}

export const returning = (value: Printed, style: Style): Doc => [
  "return ",
  value.doc,
  style.semicolon,
];

export const ifStatement = (test: Doc, then: Doc, { curly }: Style): Doc => [
  "if (",
  test,
  ") ",
  curly ? block([then]) : then,
];

/** The user's text, with later lines indented relative to the line that `owner` starts on. */
export function verbatim(file: SourceFile, range: Range, owner: Range = range): Doc {
  const text = file.textOf(range);
  if (!text.includes("\n")) return text;
  const margin = file.indentationAt(owner.start);
  const parts: Doc[] = [];
  let offset = range.start;
  for (const [index, piece] of text.split("\n").entries()) {
    const row = piece.replace(/\r$/, "");
    if (index === 0) parts.push(row);
    else if (isText(file.nodeAt(offset - 1))) parts.push(LINE_IN_TEXT, row);
    else parts.push(LINE, row.startsWith(margin) ? row.slice(margin.length) : row.trimStart());
    offset += piece.length + 1;
  }
  return parts;
}

/** White space in these is part of the value. */
export const isText = (node: Node): boolean =>
  node.type === "TemplateElement" || node.type === "Literal";

/** A document's text where `range` stands. */
export function render(root: Doc, file: SourceFile, style: Style, range: Range): string {
  let text = "";
  const write = (doc: Doc, margin: string): void => {
    if (typeof doc === "string") text += doc;
    else if (Array.isArray(doc)) for (const part of doc) write(part, margin);
    else if ("contents" in doc) write(doc.contents, margin + (doc.margin ?? style.indent));
    else if (doc.isIndented) text = withoutTrailingBlanks(text) + style.lineEnd + margin;
    else text += style.lineEnd;
  };
  write(root, file.indentationAt(range.start));
  return text;
}

function withoutTrailingBlanks(text: string): string {
  let end = text.length;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.slice(0, end);
}

export const tight = (doc: Doc): Printed => ({ doc, precedence: PRECEDENCE.member });

export function wrap({ doc, precedence }: Printed, needed: number): Doc {
  return precedence < needed ? ["(", doc, ")"] : doc;
}

/** The document without indentation: enough to compare it with a name, or to measure it. */
export function flatText(doc: Doc): string {
  if (typeof doc === "string") return doc;
  if (Array.isArray(doc)) return doc.map(flatText).join("");
  return "contents" in doc ? flatText(doc.contents) : "\n";
}
