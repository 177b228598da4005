/** Line breaking, in Prettier's document language and after its manner. */
import type { Doc } from "prettier";
import { builders, printer, utils } from "prettier/doc";
import type { Node } from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Range } from "../types.ts";
import { PRECEDENCE } from "./precedence.ts";
import type { Style } from "./style.ts";

const { align, breakParent, conditionalGroup, group, hardline, ifBreak, indent, join } = builders;
const { line, literalline, softline } = builders;

export interface Printed {
  doc: Doc;
  precedence: number;
  /** Its layout as a call's last argument, if it can share the call's first line. */
  hugged?: Doc;
  isFunction?: boolean;
  /** It is a call with a function among its arguments. */
  takesFunction?: boolean;
}

export function bracketed(open: string, items: Doc[], close: string, shouldBreak = false): Doc {
  if (items.length === 0) return open + close;
  const edge = open === "{" ? line : softline;
  return group([open, indent([edge, join([",", line], items), ifBreak(",")]), edge, close], {
    shouldBreak,
  });
}

export function argumentList(args: Printed[]): Doc {
  const docs = args.map(({ doc }) => doc);
  const last = args.at(-1);
  const leading = args.slice(0, -1);
  const hasTwoCallbacks =
    args.filter(({ isFunction }) => isFunction).length > 1 ||
    (args.length > 1 && args.some(({ takesFunction }) => takesFunction));
  if (!last?.hugged || hasTwoCallbacks || leading.some(({ doc }) => utils.willBreak(doc))) {
    return bracketed("(", docs, ")", hasTwoCallbacks);
  }
  const opening = ["(", leading.map(({ doc }) => [doc, ", "])];
  return [
    utils.willBreak(last.hugged) ? breakParent : "",
    conditionalGroup([
      [opening, last.hugged, ")"],
      [opening, group(last.hugged, { shouldBreak: true }), ")"],
      bracketed("(", docs, ")", true),
    ]),
  ];
}

/** `links` are such as `.filter(…)`. */
export function chain(head: Doc, links: Doc[], hasCallbacks: boolean): Doc {
  if (links.length < 2) return [head, links];
  const expanded = [head, indent(links.map((link) => [hardline, link]))];
  const breaksEarly = [head, ...links.slice(0, -1)].some(utils.willBreak);
  if (breaksEarly || (links.length > 2 && hasCallbacks)) return group(expanded);
  return [utils.willBreak(links) ? breakParent : "", conditionalGroup([[head, links], expanded])];
}

export const afterOperator = (operator: string, operand: Doc): Doc => [
  ` ${operator}`,
  line,
  operand,
];

/** A first operand, then the results of `afterOperator`. */
export function operatorList([first, ...rest]: Doc[]): Doc {
  return group([first!, rest.length === 1 ? group(rest) : rest]);
}

export function operatorChain([first, ...rest]: Doc[], operator: string): Doc {
  return operatorList([first!, ...rest.map((operand) => afterOperator(operator, operand))]);
}

export function ternary(test: Doc, yes: Doc, no: Doc): Doc {
  return group([test, indent([line, "? ", align(2, yes), line, ": ", align(2, no)])]);
}

export function block(statements: Doc[]): Doc {
  return ["{", indent([hardline, lines(statements)]), hardline, "}"];
}

export const lines = (statements: Doc[]): Doc => join(hardline, statements);

export type BodyKind = "bracketed" | "markup" | "call" | "conditional" | "other";

export function arrow(parameters: string, body: Doc, kind: BodyKind): Printed {
  const head = `${parameters} =>`;
  const shape = { precedence: PRECEDENCE.assignment, isFunction: true };
  if (kind === "bracketed") return { ...shape, doc: [head, " ", body], hugged: [head, " ", body] };
  if (kind === "markup") {
    const wrapped = [
      head,
      " ",
      group([ifBreak("("), indent([softline, body]), softline, ifBreak(")")]),
    ];
    return { ...shape, doc: wrapped, hugged: wrapped };
  }
  const inner = indent([
    line,
    kind === "conditional" ? [ifBreak("", "("), body, ifBreak("", ")")] : body,
  ]);
  const hugged = kind === "other" ? undefined : [head, inner, ifBreak(","), softline];
  return { ...shape, doc: group([head, inner]), hugged };
}

export function functionExpression(parameters: string[], body: Doc): Printed {
  const doc = [`function (${parameters.join(", ")}) `, body];
  return { doc, hugged: doc, precedence: PRECEDENCE.assignment, isFunction: true };
}

export const isOperatorChain = ({ precedence }: Printed): boolean =>
  precedence >= PRECEDENCE["??"] && precedence < PRECEDENCE.unary;

export function afterEquals(value: Printed): Doc {
  return isOperatorChain(value) ? group(indent([line, value.doc])) : [" ", value.doc];
}

export function returned(value: Printed): Doc {
  if (!isOperatorChain(value)) return value.doc;
  return group([ifBreak("("), indent([softline, value.doc]), softline, ifBreak(")")]);
}

export function assignment(target: string, value: Printed, style: Style): Doc {
  return [target, " =", afterEquals(value), style.semicolon];
}

export function returning(value: Printed, style: Style): Doc {
  return ["return ", returned(value), style.semicolon];
}

export function ifStatement(test: Doc, then: Doc): Doc {
  return group(["if (", group([indent([softline, test]), softline]), ")", indent([line, then])]);
}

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
    else if (isText(file.nodeAt(offset - 1))) parts.push(literalline, row);
    else parts.push(hardline, row.startsWith(margin) ? row.slice(margin.length) : row.trimStart());
    offset += piece.length + 1;
  }
  return parts;
}

/** White space in these is part of the value. */
export const isText = (node: Node): boolean =>
  node.type === "TemplateElement" || node.type === "Literal";

/** Lays a document out where `range` stands, taking the rest of its line into account. */
export function render(doc: Doc, file: SourceFile, style: Style, range: Range): string {
  const useTabs = style.indent.includes("\t");
  const tabWidth = useTabs ? 4 : style.indent.length;
  const before = file.text.slice(file.lineStart(range.start), range.start).replaceAll("\t", "    ");
  const after = /^[^\s/]{0,12}/.exec(file.text.slice(range.end, range.end + 12))![0];
  const [lead, trail] = ["x".repeat(before.length), "x".repeat(after.length)];
  const { formatted } = printer.printDocToString(
    [lead, align(file.indentationAt(range.start), doc), trail],
    {
      printWidth: style.width,
      tabWidth,
      useTabs,
    },
  );
  return formatted
    .slice(lead.length, formatted.length - trail.length)
    .replaceAll("\n", style.lineEnd);
}

export const tight = (doc: Doc, hugged?: Doc): Printed => ({
  doc,
  precedence: PRECEDENCE.member,
  hugged,
});

export function wrap({ doc, precedence }: Printed, needed: number): Doc {
  return precedence < needed ? ["(", doc, ")"] : doc;
}

/** Roughly the document on one line: enough to compare it with a name, or to measure it. */
export function flatText(doc: Doc): string {
  if (typeof doc === "string") return doc;
  if (Array.isArray(doc)) return doc.map(flatText).join("");
  if (doc.type === "line") return doc.soft ? "" : doc.hard ? "\n" : " ";
  if (doc.type === "if-break") return flatText(doc.flatContents ?? "");
  return "contents" in doc ? flatText(doc.contents) : "";
}
