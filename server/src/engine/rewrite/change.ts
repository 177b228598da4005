import { decline } from "../decline.ts";
import { isArrowBody } from "../judge/delivery/deliver.ts";
import {
  contains,
  isFunction,
  statementList,
  walk,
  type Node,
  type NodeOf,
} from "../syntax/ast.ts";
import { aboveDirectives, castAt, reachOf, typeCommentOf } from "../syntax/directives.ts";
import { purityOf } from "../syntax/effects.ts";
import { isExported } from "../syntax/flow.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { rangeOf } from "../syntax/statement-edges.ts";
import { canThrow } from "../syntax/throws.ts";
import type { Term } from "../terms/term.ts";
import type { Edit, Range } from "../types.ts";
import { commentsAt, lostComments, reattach } from "./comments.ts";
import type { Draft } from "./draft.ts";
import { mergeEdits, removeFromList, removeStatement } from "./edits.ts";
import { strandedDirective } from "./kept-directives.ts";
import { block, flatText, lines, render, returning, wrap, type Doc } from "./layout.ts";
import { precedenceNeededAt } from "./precedence.ts";

/** The finished edits of one rewrite, without its imports and helpers. */
export interface Rewrite {
  edits: Edit[];
  extent: Range;

  /** How many comments had to move above the new code. */
  movedComments: number;
  /** A directive beside the code would no longer cover what it is about, so a person has to make the change. */
  strandsDirective: boolean;
}

/** Collects what a rewrite replaces and removes; then clears away dead variables and keeps the comments. */
export class Change {
  private readonly file: SourceFile;
  private readonly edits: Edit[] = [];
  /** Code that no longer exists. */
  private readonly gone: Node[] = [];
  private readonly removed = new Set<Node>();
  /** The statement above which rescued comments go. */
  private anchor?: Node;
  private shown?: Range;
  /** One statement has become several. */
  private splits = false;

  constructor(private readonly draft: Draft) {
    this.file = draft.file;
  }

  /** Removes a statement or a declarator. */
  remove(node: Node): this {
    this.removed.add(node);
    this.gone.push(node);
    return this;
  }

  /** An edit inside code that otherwise stays. `replaced` are the nodes that it does away with. */
  edit(range: Range, text: string | Doc, ...replaced: Node[]): this {
    const rendered =
      typeof text === "string" ? text : render(text, this.file, this.draft.style, range);
    this.edits.push({ start: range.start, end: range.end, text: rendered });
    this.gone.push(...replaced);
    return this;
  }

  /** Replaces a statement, and any that directly follow it. */
  replaceStatement(statement: Node, statements: Doc[], ...following: Node[]): this {
    const { file } = this;
    const all = [...this.draft.prelude.splice(0), ...statements];
    const range = { start: statement.start, end: rangeOf(file, following.at(-1) ?? statement).end };
    const needsBraces = !statementList(file.parent(statement));
    this.splits = all.length > 1 && !needsBraces;
    this.anchor = statement;
    this.shown = range;
    return this.edit(range, needsBraces ? block(all) : [lines(all)], statement, ...following);
  }

  replaceExpression(node: Node, value: Term): this {
    const { file, draft } = this;
    const printed = draft.printer.print(value);
    if (draft.prelude.length > 0 && isArrowBody(file, node)) {
      this.show(node);
      return this.edit(
        node,
        block([...draft.prelude.splice(0), returning(printed, draft.style)]),
        node,
      );
    }
    let doc = wrap(printed, precedenceNeededAt(file, node));
    const statement = file.statementAround(node);
    const opens = (owner: Node | undefined): boolean => owner?.start === node.start;
    const body = file.enclosingFunction(node)?.body;
    const text = flatText(doc);
    if (
      text.startsWith("{") &&
      (opens(statement) || (body?.type !== "BlockStatement" && opens(body ?? undefined)))
    )
      doc = ["(", doc, ")"];
    if (draft.prelude.length > 0) this.hoistPrelude(statement);
    this.anchor ??= statement;
    this.shown = {
      start: Math.min(node.start, this.shown?.start ?? Infinity),
      end: Math.max(node.end, this.shown?.end ?? 0),
    };
    // The comment of a cast that opens the expression is printed with the code that it is about.
    const start = castAt(file, node.start)?.start ?? node.start;
    return this.edit({ start, end: node.end }, [doc], node);
  }

  private hoistPrelude(statement: Node): void {
    const { file, draft } = this;
    const at = aboveDirectives(file, statement.start);
    this.splits = true;
    this.edit({ start: at, end: at }, [lines([...draft.prelude.splice(0), ""])]);
    this.shown = statement;
  }

  /** The code that the rewrite is about, where the edits are scattered over it. */
  show(statement: Node): this {
    this.shown = statement;
    this.anchor = this.file.statementAround(statement);
    return this;
  }

  finish(): Rewrite {
    const { file } = this;
    this.removeDeadVariables();
    const touched: Range[] = [this.shown!, this.draft.site];
    const edits = [...this.edits, ...this.removals(touched)];
    const comments = lostComments(file, edits).filter((one) => !reattach(file, one, edits));
    if (comments.length > 0) {
      const { start } = this.anchor!;
      const isDirected = !!file.commentsAbove(start).find(reachOf);
      edits.unshift(commentsAt(file, comments, isDirected ? aboveDirectives(file, start) : start));
    }
    const merged = mergeEdits(edits);
    const stranded = strandedDirective(file, merged, this.splits);
    // One inside the loop is about a part that the rewrite has no place for, so there is nothing to advise.
    if (stranded && merged.some((edit) => contains(edit, stranded)))
      decline(
        `a ${stranded.value.includes("@ts-") ? "TypeScript " : ""}directive would lose its line`,
      );
    const all = [...touched, ...merged];
    const extent = {
      start: Math.min(...all.map(({ start }) => start)),
      end: Math.max(...all.map(({ end }) => end)),
    };
    return {
      edits: merged,
      extent,
      movedComments: comments.length,
      strandsDirective: !!stranded,
    };
  }

  private removeDeadVariables(): void {
    const { file, draft } = this;
    const isGone = (range: Range): boolean => this.gone.some((node) => contains(node, range));
    const seen = new Set<Binding>();
    for (let at = 0; at < this.gone.length; at++) {
      walk(this.gone[at]!, (node) => {
        const binding =
          node.type === "Identifier" && file.scopes.isVariable(node)
            ? file.scopes.resolve(node)
            : undefined;
        if (
          !binding ||
          seen.has(binding) ||
          draft.printer.bindings.has(binding) ||
          isGone(binding.id)
        )
          return;
        const { declaration } = binding;
        const isPlain =
          declaration.type === "VariableDeclarator" &&
          declaration.id === binding.id &&
          !isExported(file, binding);
        if (!isPlain || file.enclosingFunction(declaration) !== file.enclosingFunction(draft.site))
          return;
        const references = file.scopes.references(binding);
        if (references.some((use) => !isGone(use) && !settingOf(file, use.node))) return;
        const leftOver = references
          .filter((use) => !isGone(use))
          .map((use) => settingOf(file, use.node));
        seen.add(binding);
        for (const setting of leftOver) this.remove(setting!);
      });
    }
  }

  private removals(touched: Range[]): Edit[] {
    const { file, removed } = this;
    const statements = new Set<Node>();
    const edits: Edit[] = [];
    for (const node of removed) {
      if (this.edits.some((edit) => edit.end > edit.start && contains(edit, node))) continue;
      statements.add(node.type === "VariableDeclarator" ? file.parent(node)! : node);
    }
    const isWhollyRemoved = (statement: Node): boolean =>
      removed.has(statement) ||
      (statement.type === "VariableDeclaration" &&
        statement.declarations.every((part) => removed.has(part)));
    for (const statement of statements) {
      touched.push(statement);
      if (!isWhollyRemoved(statement)) {
        edits.push(
          ...removeFromList((statement as NodeOf<"VariableDeclaration">).declarations, removed),
        );
        continue;
      }
      const whole =
        file.parent(statement)?.type === "ExportNamedDeclaration"
          ? file.parent(statement)!
          : statement;
      if (!statementList(file.parent(whole))) decline("a declaration cannot be removed");
      const [next] = file.siblings(whole).after;
      const closesGap =
        !!next && ((next === this.anchor && this.gone.includes(next)) || isWhollyRemoved(next));
      const sharesLine = (other: Node): boolean =>
        isWhollyRemoved(other) && file.lineStart(other.start) === file.lineStart(whole.start);
      if (next && sharesLine(next)) continue;
      const start = file
        .siblings(whole)
        .before.reduceRight(
          (at, other) =>
            sharesLine(other) && file.text.slice(other.end, at).trim() === "" ? other.start : at,
          this.startOfRemoval(whole),
        );
      const opensBlock =
        file.siblings(whole).before.every(isWhollyRemoved) && file.parent(whole) !== file.program;
      edits.push(removeStatement(file, { start, end: whole.end }, closesGap || opensBlock));
    }
    return edits;
  }

  /** A declaration's `@type` comment goes with it, to be put back where the variable is declared anew. */
  private startOfRemoval(statement: Node): number {
    const isDeclaration = statement.type.endsWith("Declaration");
    return ((isDeclaration && typeCommentOf(this.file, statement)) || statement).start;
  }
}

/** The declarator or statement in which a name is only given a harmless value. */
function settingOf(file: SourceFile, name: Node): Node | undefined {
  const parent = file.parent(name)!;
  const holder = file.parent(parent)!;
  const isHarmless = (value: Node): boolean =>
    purityOf(file, value) === "pure" && !canThrow(file, value);
  if (parent.type === "VariableDeclarator" && parent.id === name) {
    const isRemovable =
      statementList(file.parent(holder)) &&
      (!parent.init || (!isFunction(parent.init) && isHarmless(parent.init)));
    return isRemovable ? parent : undefined;
  }
  const isAssignment =
    parent.type === "AssignmentExpression" && parent.left === name && parent.operator === "=";
  return isAssignment &&
    holder.type === "ExpressionStatement" &&
    statementList(file.parent(holder)) &&
    isHarmless(parent.right)
    ? holder
    : undefined;
}
