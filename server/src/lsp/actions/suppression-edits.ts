import { marginOf } from "../../engine/rewrite/placement.ts";
import { statementList } from "../../engine/syntax/ast.ts";
import type { SourceFile } from "../../engine/syntax/source-file.ts";
import type { Comment, Edit, Range } from "../../engine/types.ts";

/** Up to the last rule id: what follows is the reason, if any. */
const DIRECTIVE =
  /^[\s*]*loopless-(disable-next-line|disable-line|disable|enable)(?![\w-])((?:[\s,*]+\w[\w-]*)*)/;

/** Another tool's comment about the line below it, which a new line between them would defeat. */
const ABOUT_NEXT_LINE =
  /-next-line|@ts-(?:ignore|expect-error)|(?:prettier|biome|lint)-ignore|ignore next/;

/** Tools read these only from a file's first comment. */
const HEADER_TAG = /@(?:license|jsx|jest-environment|vitest-environment)/;

interface Directive {
  comment: Comment;
  kind: string;
  /** Empty for all rules. */
  rules: string[];
  rulesEnd: number;
}

/** Silences one finding, with a comment that changes nothing else about the code. */
export function suppressForLine(file: SourceFile, rule: string, head: Range): Edit[] {
  const lines = [head.start, statementStart(file, head)].map((offset) => file.lineStart(offset));
  const existing = directivesIn(file).find(
    ({ comment, kind }) =>
      (kind === "disable-next-line" && lines.includes(nextLine(file, comment.end))) ||
      (kind === "disable-line" && lines.includes(file.lineStart(comment.start))),
  );
  if (existing) return [addRule(existing, rule)];

  for (const line of lines) {
    const above = commentAbove(file, line, `loopless-disable-next-line ${rule}`);
    if (above) return [above];
  }
  const lineEnd = file.lineEnd(head.start);
  const hasRoomAtEnd = surroundingsAt(file, lineEnd) === "code" && !commentAt(file, lineEnd - 1);
  return hasRoomAtEnd
    ? [insert(lineEnd, ` // loopless-disable-line ${rule}`)]
    : [insert(head.start, `/* loopless-disable-line ${rule} */ `)];
}

/** Silences a rule from the top of the file, and again after each comment that would enable it. */
export function suppressForFile(file: SourceFile, rule: string): Edit[] {
  const directives = directivesIn(file);
  const firstStatement = file.program.body[0]?.start ?? 0;
  const existing = directives.find(
    ({ comment, kind }) => kind === "disable" && comment.start < firstStatement,
  );
  const disable = `loopless-disable ${rule}`;
  const renewals = directives
    .filter(({ kind, rules }) => kind === "enable" && (rules.length === 0 || rules.includes(rule)))
    .map(({ comment: { type, start, end } }) =>
      type === "Block"
        ? insert(end, ` /* ${disable} */`)
        : insert(end, `${lineBreakOf(file)}${indentationOf(file, start)}// ${disable}`),
    );
  const opening = existing
    ? addRule(existing, rule)
    : insert(belowHeader(file), `${marginOf(file)}// ${disable}${lineBreakOf(file)}`);
  return [opening, ...renewals];
}

function directivesIn(file: SourceFile): Directive[] {
  return file.comments.flatMap((comment) => {
    const [matched = "", kind, rules = ""] = DIRECTIVE.exec(comment.value) ?? [];
    const rulesEnd = comment.start + "//".length + matched.length;
    return kind ? { comment, kind, rules: rules.match(/\w[\w-]*/g) ?? [], rulesEnd } : [];
  });
}

function addRule({ rules, rulesEnd }: Directive, rule: string): Edit {
  // One without ids already names every rule.
  return insert(rulesEnd, rules.length > 0 && !rules.includes(rule) ? `, ${rule}` : "");
}

function commentAbove(file: SourceFile, line: number, words: string): Edit | undefined {
  const previous = file.commentsIn({ start: file.lineStart(Math.max(0, line - 1)), end: line });
  if (previous.some(({ value }) => ABOUT_NEXT_LINE.test(value))) return undefined;
  const surroundings = line === 0 ? "code" : surroundingsAt(file, line - 1);
  if (surroundings === "text") return undefined;
  const comment = surroundings === "markup" ? `{/* ${words} */}` : `// ${words}`;
  return insert(line, indentationOf(file, line) + comment + lineBreakOf(file));
}

/** What a line break is part of. `text` is where any comment would change a value. */
function surroundingsAt(file: SourceFile, lineBreak: number): "code" | "markup" | "text" {
  if (commentAt(file, lineBreak)) return "text";
  const node = file.nodeAt(lineBreak);
  if (node.type === "TemplateElement" || node.type === "Literal") return "text";
  if (node.type !== "JSXText") return "code";
  // JSX joins two lines of words with a space, but not across a comment.
  const sides = [file.text.slice(node.start, lineBreak), file.text.slice(lineBreak, node.end)];
  return sides.every((side) => /[^ \t\r\n]/.test(side)) ? "text" : "markup";
}

function commentAt(file: SourceFile, offset: number): Comment | undefined {
  return file.comments.find(({ start, end }) => start <= offset && offset < end);
}

function statementStart(file: SourceFile, head: Range): number {
  const node = file.nodeAt(head.start);
  const statement = [node, ...file.ancestors(node)].find((one) => statementList(file.parent(one)));
  return statement?.start ?? head.start;
}

/** Below a shebang, and below a first comment that is about the whole file. */
function belowHeader(file: SourceFile): number {
  const top = /^\uFEFF?(?:#!.*\r?\n)?/.exec(file.text)![0].length;
  const header = commentAt(file, top);
  if (header?.type !== "Block" || file.lineEnd(header.end) !== header.end) return top;
  const below = nextLine(file, header.end);
  return HEADER_TAG.test(header.value) || file.lineEnd(below) <= below + 1 ? below : top;
}

function nextLine(file: SourceFile, offset: number): number {
  return file.text.indexOf("\n", offset) + 1 || file.text.length;
}

function indentationOf(file: SourceFile, offset: number): string {
  return file.indentationAt(file.lineEnd(offset));
}

function lineBreakOf(file: SourceFile): string {
  return /\r?\n/.exec(file.text)?.[0] ?? "\n";
}

function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}
