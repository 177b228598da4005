import type { Node } from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { rangeOf } from "../syntax/statement-edges.ts";
import type { Edit, Range } from "../types.ts";

export function sortEdits(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** Applies edits that do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let at = 0;
  for (const edit of sortEdits(edits)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

/** Where an offset is after the edits. One inside an edit goes to its start. */
export function offsetAfter(edits: readonly Edit[], offset: number): number {
  let moved = offset;
  for (const { start, end, text } of edits) {
    if (end <= offset) moved += text.length - (end - start);
    else if (start < offset) moved -= offset - start;
  }
  return moved;
}

/** Removes a statement with its line, and leaves no doubled or leading blank line behind. */
export function removeStatement(file: SourceFile, statement: Range, closesGap = false): Edit {
  const { text } = file;
  const { start, end } = rangeOf(file, statement);
  const lineStart = file.lineStart(start);
  const after = /^\s*/.exec(text.slice(end, end + 400))![0];
  const before = text.slice(Math.max(0, start - 400), start);
  const gapBefore = /\s*$/.exec(before)![0];
  if (!after.includes("\n")) return { start, end: end + after.length, text: "" };
  if (text.slice(lineStart, start).trim() !== "")
    return { start: start - gapBefore.length, end, text: "" };
  if (text[end + after.length] === "}") return { start: start - gapBefore.length, end, text: "" };
  const isSetOff = /\n\s*\n/.test(gapBefore) || /(^|\{)$/.test(before.trimEnd());
  const through = isSetOff || closesGap ? after.lastIndexOf("\n") : after.indexOf("\n");
  return { start: lineStart, end: end + through + 1, text: "" };
}

/** Removes some of the items between commas, such as a declaration's variables, but not all. */
export function removeFromList(items: readonly Node[], gone: ReadonlySet<Node>): Edit[] {
  const lastKept = items.findLastIndex((item) => !gone.has(item));
  return items.flatMap((item, at) => {
    if (!gone.has(item)) return [];
    const range =
      at < lastKept
        ? { start: item.start, end: items[at + 1]!.start }
        : { start: items[at - 1]!.end, end: item.end };
    return [{ ...range, text: "" }];
  });
}

/** Joins edits that overlap, such as a removal that reaches into a replacement. */
export function mergeEdits(edits: readonly Edit[], joinsTouching = false): Edit[] {
  const merged: Edit[] = [];
  for (const edit of sortEdits(edits)) {
    const last = merged.at(-1);
    if (last && edit.start < last.end + Number(joinsTouching))
      merged[merged.length - 1] = {
        start: last.start,
        end: Math.max(last.end, edit.end),
        text: last.text + edit.text,
      };
    else merged.push(edit);
  }
  return merged;
}

/** The text of a range after the edits. */
export function textAfter(file: SourceFile, { start, end }: Range, edits: readonly Edit[]): string {
  const inside = edits.filter((edit) => edit.end >= start && edit.start <= end);
  const shifted = inside.map((edit) => ({
    start: Math.max(edit.start - start, 0),
    end: Math.min(edit.end, end) - start,
    text: edit.text,
  }));
  return applyEdits(file.text.slice(start, end), shifted);
}

/** The whole lines that sorted edits lie in. */
export function linesOf(file: SourceFile, edits: readonly Edit[]): Range {
  const { end } = edits.at(-1)!;
  return { start: file.lineStart(edits[0]!.start), end: Math.max(end, file.lineEnd(end)) };
}
