import type { Comment, ParseResult, Range, Surroundings } from "../types.ts";
import {
  contains,
  isFunction,
  isNode,
  isWrapper,
  link,
  statementList,
  type FunctionNode,
  type Node,
  type NodeOf,
} from "./ast.ts";
import { firstEndingAfter } from "./ranges.ts";
import { Scopes } from "./scopes.ts";

/**
 * A parsed file. Nothing here walks the whole tree: nodes are reached by descending to an offset,
 * so the cost follows the number of candidate loops and not the size of the file.
 */
export class SourceFile {
  readonly program: NodeOf<"Program">;
  readonly comments: Comment[];
  readonly scopes: Scopes;
  private readonly memos = new Map<unknown, unknown>();

  constructor(
    readonly text: string,
    parsed: ParseResult,
    readonly isTypeScript: boolean,
    /** The compiler reports its type errors. */
    readonly isChecked: boolean,
    /** How the project's compiler narrows, and how its code is laid out. */
    readonly project: Pick<Surroundings, "versions" | "checksLookups" | "formatting" | "embedding">,
  ) {
    this.program = parsed.program;
    this.comments = parsed.comments;
    this.scopes = new Scopes(this);
  }

  /** Where the user's code ends. In a component, more text follows. */
  get end(): number {
    return this.project.embedding?.end ?? this.text.length;
  }

  /** Computes a fact about the file once. */
  once<T>(compute: (file: SourceFile) => T): T {
    if (!this.memos.has(compute)) this.memos.set(compute, compute(this));
    return this.memos.get(compute) as T;
  }

  /** For a question that each of many loops asks of the whole text. */
  includes(words: string): boolean {
    if (!this.memos.has(words)) this.memos.set(words, this.text.includes(words));
    return this.memos.get(words) as boolean;
  }

  textOf(range: Range): string {
    return this.text.slice(range.start, range.end);
  }

  /** The innermost node that covers the character at `offset`. */
  nodeAt(offset: number, from: Node = this.program): Node {
    let node = from;
    for (let child = this.childAt(node, offset); child; child = this.childAt(node, offset)) {
      node = child;
    }
    return node;
  }

  parent(node: Node): Node | undefined {
    if (!node.parent && node !== this.program) this.nodeAt(node.start);
    return node.parent ?? undefined;
  }

  /** From the parent outwards. */
  ancestors(node: Node): Node[] {
    const found: Node[] = [];
    for (let above = this.parent(node); above; above = this.parent(above)) found.push(above);
    return found;
  }

  enclosingFunction(node: Node): FunctionNode | undefined {
    let above = this.parent(node);
    while (above && !isFunction(above)) above = this.parent(above);
    return above;
  }

  /** The innermost statement that stands in a block, and is or holds the node. */
  statementAround(node: Node): Node {
    while (!statementList(this.parent(node))) node = this.parent(node)!;
    return node;
  }

  /** The node with any casts and `!` around it. */
  wrapped(node: Node): Node {
    for (let above = this.parent(node); isWrapper(above); above = this.parent(node)) node = above;
    return node;
  }

  /** The statements before and after this one in its block. */
  siblings(statement: Node): { before: Node[]; after: Node[] } {
    const list = statementList(this.parent(statement)) ?? [];
    const index = firstEndingAfter(list, statement.start);
    if (list[index] !== statement) return { before: [], after: [] };
    const isReal = (node: Node): boolean => node.type !== "EmptyStatement";
    return {
      before: list.slice(Math.max(0, index - NEIGHBOURHOOD), index).filter(isReal),
      after: list.slice(index + 1, index + 1 + NEIGHBOURHOOD).filter(isReal),
    };
  }

  commentsIn(range: Range): Comment[] {
    const first = firstEndingAfter(this.comments, range.start);
    const last = firstEndingAfter(this.comments, range.end);
    return this.comments.slice(first, last).filter((comment) => contains(range, comment));
  }

  /** The comment that ends just before `offset`, with only white space between. */
  commentBefore(offset: number): Comment | undefined {
    const comment = this.comments[firstEndingAfter(this.comments, offset) - 1];
    return comment && this.text.slice(comment.end, offset).trim() === "" ? comment : undefined;
  }

  /** The comments just before `offset` that each start their line, from the top. */
  commentsAbove(offset: number): Comment[] {
    const comment = this.commentBefore(offset);
    const startsLine =
      comment && this.text.slice(this.lineStart(comment.start), comment.start).trim() === "";
    return startsLine ? [...this.commentsAbove(comment.start), comment] : [];
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1;
  }

  /** The offset of the line's line break, or the end of the text. */
  lineEnd(offset: number): number {
    const end = this.text.indexOf("\n", offset);
    if (end < 0) return this.text.length;
    return this.text[end - 1] === "\r" && end > offset ? end - 1 : end;
  }

  indentationAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.lineStart(offset), offset + 1))![0];
  }

  /** Where two children share a range, as in `{ name }`, the later one is the variable. */
  private childAt(node: Node, offset: number): Node | undefined {
    let found: Node | undefined;
    for (const key in node) {
      const value: unknown = node[key as keyof Node];
      if (typeof value !== "object" || value === null || key === "parent") continue;
      const child = Array.isArray(value) ? value[firstEndingAfter(value, offset)] : value;
      if (!isNode(child) || child.start > offset || child.end <= offset) continue;
      link(child, node);
      found = child;
    }
    return found;
  }
}

/** How many statements around a loop are looked at. It keeps long flat files linear. */
const NEIGHBOURHOOD = 60;
