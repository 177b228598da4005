/** Where a statement really starts and ends, which is not always where its node does. */
import type { Range } from "../types.ts";
import { statementList, type Node } from "./ast.ts";
import { firstEndingAfter } from "./ranges.ts";
import type { SourceFile } from "./source-file.ts";

/** The end of the last code before `offset`, passing over white space and comments. */
export function endOfCodeBefore(file: SourceFile, offset: number): number {
  for (let at = offset; ;) {
    while (at > 0 && /\s/.test(file.text[at - 1]!)) at--;
    const comment = file.comments[firstEndingAfter(file.comments, at - 1)];
    if (!comment || comment.start >= at) return at;
    at = comment.start;
  }
}

/** Without semicolons, a statement can end at the `;` that guards the next line. That one is not its own. */
export function rangeOf(file: SourceFile, { start, end }: Range): Range {
  if (file.text[end - 1] !== ";") return { start, end };
  const ownEnd = endOfCodeBefore(file, end - 1);
  const isBorrowed = ownEnd > start && file.text.slice(ownEnd, end).includes("\n");
  return { start, end: isBorrowed ? ownEnd : end };
}

/** The decorators of an exported class stand before the node of its `export`. */
export function startOf(statement: Node): number {
  const declared = ("declaration" in statement && statement.declaration) || statement;
  const [decorator] = ("decorators" in declared && declared.decorators) || [];
  return Math.min(statement.start, decorator?.start ?? Infinity);
}

/** A place in a list of statements that is inside none of them. */
export interface Gap {
  previous?: Node;
}

export function gapAt(file: SourceFile, offset: number): Gap | undefined {
  const before = file.nodeAt(Math.max(0, offset - 1));
  const branch = file
    .ancestors(before)
    .find(({ type, end }) => type === "SwitchCase" && end === offset);
  if (branch) return { previous: statementList(branch)!.at(-1) };
  const inner = file.nodeAt(offset);
  const isAround = (node: Node): boolean =>
    node === file.program || (node.start < offset && !!statementList(node));
  const holder = [inner, ...file.ancestors(inner)].find(isAround)!;
  const list = statementList(holder)!;
  const index = firstEndingAfter(list, offset);
  const next = list[index];
  if (next && startOf(next) < offset)
    return rangeOf(file, next).end <= offset ? { previous: next } : undefined;
  const isInLabel = holder.type === "SwitchCase" && offset <= (holder.test?.end ?? 0);
  return isInLabel ? undefined : { previous: list[index - 1] };
}

/** Whether nothing that follows can continue the statement, although it has no `;`. */
export function endsWithBlock(statement: Node): boolean {
  if (statement.type === "IfStatement")
    return endsWithBlock(statement.alternate ?? statement.consequent);
  if (/^(For\w*|While|Labeled)Statement$/.test(statement.type))
    return endsWithBlock((statement as { body: Node }).body);
  if ("declaration" in statement && statement.declaration)
    return endsWithBlock(statement.declaration);
  return /^((Block|Try|Switch)Statement|(Function|Class|TSInterface|TSEnum)Declaration)$/.test(
    statement.type,
  );
}
