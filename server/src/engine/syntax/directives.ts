/** Comments that another tool reads, and the code that each is about. */
import type { Comment, Range } from "../types.ts";
import type { Node } from "./ast.ts";
import type { SourceFile } from "./source-file.ts";
import { endOfCodeBefore } from "./statement-edges.ts";

/** `next-node` is about the statement or expression that follows; `region` opens or closes a stretch of lines. */
export type Reach = "next-line" | "own-line" | "next-node" | "region";

const REACHES: [Reach, RegExp][] = [
  ["own-line", /^([\w-]+[-:]disable-line|NOSONAR|nosemgrep|lgtm\b|jshint ignore:line)/],
  [
    "region",
    /^((eslint|oxlint|loopless|tslint)[-:](dis|en)able(?!-)|(biome|prettier)-ignore-(start|end)|(c8|v8|istanbul) ignore (start|stop)|node:coverage (dis|en)able|jshint ignore:(start|end)|Stryker (restore|disable(?! next-line)))/,
  ],
  [
    "next-line",
    /^([\w-]+[-:]disable-next-line|@ts-(expect-error|ignore)|(biome|rome|deno-lint)-ignore(?!-)|(c8|v8|node:coverage) ignore next|\$Flow(FixMe|ExpectedError|Ignore)|Stryker disable next-line|codeql\[|@(deno|ts)-types)/,
  ],
  [
    "next-node",
    /^((prettier|dprint|oxfmt|deno-fmt)-ignore(?!-)|(istanbul|v8) ignore (next|if|else)|noinspection |[@#]__(PURE|NO_SIDE_EFFECTS|INLINE|NOINLINE)__)/,
  ],
];

/** A comment's words, without the stars and slashes that lead them. */
export const wordsOf = ({ value }: Comment): string => value.replace(/^[\s*/]+/, "");

export function reachOf(comment: Comment): Reach | undefined {
  const words = wordsOf(comment);
  const reach = REACHES.find(([, pattern]) => pattern.test(words))?.[0];
  return reach ?? (isTypeComment(comment) ? "next-node" : undefined);
}

/** JSDoc that gives a type to a declaration, or to an expression in brackets. */
export const isTypeComment = ({ type, value }: Comment): boolean =>
  type === "Block" && /^\*[^]*@(type|satisfies)\s*\{/.test(value);

/** The `@type` comment of a variable's declaration. */
export function typeCommentOf(file: SourceFile, declaration: Node): Comment | undefined {
  const statement = file.statementAround(declaration);
  const comment = file.commentBefore(statement.start);
  return comment && !file.isTypeScript && isTypeComment(comment) ? comment : undefined;
}

/** The comment of a JSDoc cast whose bracket is at this offset. */
export function castAt(file: SourceFile, offset: number): Comment | undefined {
  const comment = file.text[offset] === "(" ? file.commentBefore(offset) : undefined;
  return comment && isTypeComment(comment) ? comment : undefined;
}

/** The comment of a JSDoc cast whose brackets hold just this code. */
export function castAround(file: SourceFile, { start, end }: Range): Comment | undefined {
  const comment = castAt(file, endOfCodeBefore(file, start) - 1);
  return comment && /^\s*\)/.test(file.text.slice(end, end + 200)) ? comment : undefined;
}

/** Where new lines can go above the code at `offset` without parting it from its JSDoc and directives. */
export function aboveDirectives(file: SourceFile, offset: number): number {
  const isAttached = (comment: Comment): boolean =>
    /^next-/.test(reachOf(comment) ?? "") || comment.value.startsWith("*");
  let at = offset;
  for (
    let above = file.commentBefore(at);
    above && isAttached(above);
    above = file.commentBefore(at)
  )
    at = above.start;
  return at;
}
