/** Where in a file new imports and helpers go. */
import { importsOf, type Import } from "../libraries/imports.ts";
import { findAll, isFunction, isLoopStatement, type Node } from "../syntax/ast.ts";
import { aboveDirectives, reachOf } from "../syntax/directives.ts";
import { functionBehind } from "../syntax/effects.ts";
import { isFilePragma } from "../syntax/pragmas.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { rangeOf, startOf } from "../syntax/statement-edges.ts";
import type { Edit } from "../types.ts";
import { formatStatements, type Formatting } from "./format.ts";
import { restyle, styleOf } from "./style.ts";

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** Whether no loop can run before this top-level statement has. */
export function precedesEveryLoop(file: SourceFile, statement: Node): boolean {
  // TypeScript compiles an import to a `require` in its place.
  if (statement.type === "ImportDeclaration" && !file.isTypeScript) return true;
  return statement.end <= file.once(firstChanceOfLoop);
}

function firstChanceOfLoop(file: SourceFile): number {
  const runsLoop = (node: Node): boolean => {
    if (isLoopStatement(node)) return true;
    if (node.type !== "CallExpression" && node.type !== "NewExpression") return false;
    const isMock = /^(jest|vi)\.mock$/.test(file.textOf(node.callee));
    const isOwn = (part: Node): boolean =>
      !!functionBehind(file, part) || file.scopes.resolve(part)?.kind === "other";
    return (
      !isMock && [node.callee, ...node.arguments].some((part) => isFunction(part) || isOwn(part))
    );
  };
  const lastImport = file.once(importsOf).all.at(-1)?.statement.end ?? 0;
  const limit = Math.max(lastImport, file.once(importsOf).last?.end ?? 0);
  const first = file.program.body.find(
    (statement) =>
      statement.start >= limit ||
      (statement.type !== "ImportDeclaration" &&
        findAll(statement, runsLoop, isFunction).length > 0),
  );
  return first ? startOf(first) : Infinity;
}

/** @param statements With double quotes and semicolons. */
export function insertImports(formatting: Formatting, statements: string[]): Edit {
  const { file } = formatting;
  const style = file.once(styleOf);
  const { lineEnd } = style;
  const margin = marginOf(file);
  const text = statements.map((one) => margin + laidOut(formatting, one, margin)).join(lineEnd);
  const { body } = file.program;
  const prologue = body.findLast(
    (node) => node.type === "ExpressionStatement" && typeof node.directive === "string",
  );
  const { last } = file.once(importsOf);
  const anchor =
    body.findLast((node) => !!last && node.end <= last.end && precedesEveryLoop(file, node)) ??
    prologue;
  if (!anchor) {
    const start = startOfCode(file);
    const isAtMargin = file.text.slice(file.lineStart(start), start) === margin;
    return insertion(isAtMargin ? start - margin.length : start, text + lineEnd + lineEnd);
  }
  const gap = lineEnd.repeat(anchor === prologue ? 2 : 1);
  const end = rangeOf(file, anchor).end;
  const at = endOfCommentsAfter(file, end);
  if (at === file.lineEnd(at)) return insertion(at, gap + text);
  // More code follows on the line, which a directive would no longer cover if it were split.
  return isUnderDirective(file, anchor)
    ? insertion(end, ` ${statements.join(" ").replaceAll('"', style.quote)}`)
    : insertion(end, gap + text + lineEnd);
}

/** A component may indent the whole of its script. */
export function marginOf(file: SourceFile): string {
  return file.project.embedding ? file.indentationAt(startOf(file.program.body[0]!)) : "";
}

function isUnderDirective(file: SourceFile, { start, end }: Node): boolean {
  const line = { start: aboveDirectives(file, file.lineStart(start)), end: file.lineEnd(end) };
  return file.commentsIn(line).some((comment) => /-line$/.test(reachOf(comment) ?? ""));
}

/** Passes the comments that follow on the same line, but for one that is about the next line. */
function endOfCommentsAfter(file: SourceFile, offset: number): number {
  const rest = /(?:[ \t]+|\/\/.*|\/\*[^]*?\*\/)*/y;
  rest.lastIndex = offset;
  const end = offset + rest.exec(file.text)![0].length;
  const comments = file.commentsIn({ start: offset, end });
  return comments.some((comment) => reachOf(comment) === "next-line") ? offset : end;
}

/** Below a shebang and the file's header, but above the comments and decorators of the first statement. */
function startOfCode(file: SourceFile): number {
  let at = startOf(file.program.body[0]!);
  for (let comment = file.commentBefore(at); comment; comment = file.commentBefore(at)) {
    const isSetOff =
      /\n\s*\n/.test(file.text.slice(comment.end, at)) && reachOf(comment) !== "next-line";
    if (isSetOff || isFilePragma(comment) || file.text.startsWith("#!", comment.start)) break;
    at = comment.start;
  }
  return at;
}

/** Adds names between the braces of an import, in alphabetical order. */
export function insertSpecifiers(file: SourceFile, host: Import, names: string[]): Edit[] {
  const after = (name: string): Node | undefined =>
    host.specifiers.find((specifier) => file.textOf(specifier).localeCompare(name) > 0);
  return [...new Set(names.map(after))].flatMap((next) =>
    insertBefore(
      file,
      host,
      next,
      names.filter((name) => after(name) === next),
    ),
  );
}

/** Each comment stays with its own specifier. With no `next`, the names go last. */
function insertBefore(
  file: SourceFile,
  { specifiers, statement }: Import,
  next: Node | undefined,
  names: string[],
): Edit[] {
  const neighbour = next ?? specifiers.at(-1)!;
  const margin = file.indentationAt(neighbour.start);
  const opening = aboveDirectives(
    file,
    file.commentsAbove(neighbour.start)[0]?.start ?? neighbour.start,
  );
  const startsLine = file.text.slice(file.lineStart(opening), opening).trim() === "";
  const isListed = startsLine && opening > statement.start;
  const gap = isListed ? file.once(styleOf).lineEnd + margin : " ";
  const text = names.join(`,${gap}`);
  if (next) return [insertion(opening, `${text},${gap}`)];
  const comma = /^[ \t]*,/.exec(file.text.slice(neighbour.end, neighbour.end + 80))?.[0] ?? "";
  const after = neighbour.end + comma.length;
  const end = endOfCommentsAfter(file, after);
  const hasComment =
    isListed && end === file.lineEnd(end) && /\S/.test(file.text.slice(after, end));
  if (!hasComment) return [insertion(neighbour.end, `,${gap}${text}`)];
  return comma
    ? [insertion(end, `${gap}${text},`)]
    : [insertion(neighbour.end, ","), insertion(end, gap + text)];
}

/**
 * Puts helpers at the end of the program or of a function's body, from where they are hoisted.
 * @param sources With two spaces, double quotes and semicolons.
 */
export function appendHelpers(formatting: Formatting, home: Node, sources: string[]): Edit {
  const { file } = formatting;
  const style = file.once(styleOf);
  const textAt = (margin: string): string =>
    sources
      .map((source) => style.lineEnd.repeat(2) + margin + laidOut(formatting, source, margin))
      .join("");
  if (home === file.program) {
    const footer = file.comments.slice(-2).find(({ value }) => /^[#@] source\w*URL=/.test(value));
    const isLast = footer && footer.start >= (file.program.body.at(-1)?.end ?? 0);
    return insertion(
      file.text.slice(0, isLast ? footer.start : file.end).trimEnd().length,
      textAt(marginOf(file)),
    );
  }
  const at = home.start + file.text.slice(home.start, home.end - 1).trimEnd().length;
  const outer = file.indentationAt(home.start);
  const first = home.type === "BlockStatement" ? home.body[0] : undefined;
  const isOnOwnLine = first && file.lineStart(first.start) > home.start;
  const margin = isOnOwnLine ? file.indentationAt(first.start) : outer + style.indent;
  const closing = file.text.slice(at, home.end).includes("\n") ? "" : style.lineEnd + outer;
  return insertion(at, textAt(margin) + closing);
}

function laidOut(formatting: Formatting, code: string, margin: string): string {
  const restyled = restyle(code, formatting.file.once(styleOf)).replace(/\n(?=.)/g, `\n${margin}`);
  return formatStatements(formatting, restyled, margin) ?? restyled;
}
