/** Quick fixes for a suppression comment that does nothing. */
import { CodeActionKind } from "vscode-languageserver";
import type { Edit, Notice } from "../../engine/types.ts";
import { meantBy } from "../../project/reporting/notices.ts";
import type { NoticeMark } from "../documents/notices.ts";
import type { Offer } from "./offers.ts";

export function noticeOffersFor(marks: readonly NoticeMark[], text: string): Offer[] {
  return marks.flatMap((mark) => {
    const [title, edit] = repairOf(mark.notice, text) ?? [];
    return title && edit
      ? [{ kind: CodeActionKind.QuickFix, finding: mark, title, edits: () => [edit] }]
      : [];
  });
}

function repairOf(notice: Notice, text: string): [title: string, edit: Edit] | undefined {
  const { kind, word, start, end } = notice;
  const comment = text.slice(start, end);
  // A line break in a comment can end a statement.
  if (comment.includes("\n")) return undefined;
  if (!word) return ["Remove this comment", removalOf(notice, text)];
  const pattern = String.raw`(?<![\w-])${word.replace(/\W/g, "\\$&")}(?![\w-])`;
  if (kind === "unused") {
    const withComma = new RegExp(String.raw`${pattern},\s*|[,\s]+${pattern}(?!,)`);
    return [
      `Remove ${word} from this comment`,
      { start, end, text: comment.replace(withComma, "") },
    ];
  }
  const meant = meantBy(notice);
  return meant
    ? [`Change to ${meant}`, { start, end, text: comment.replace(new RegExp(pattern), meant) }]
    : undefined;
}

function removalOf({ start, end }: Notice, text: string): Edit {
  const before = text.slice(text.lastIndexOf("\n", start) + 1, start);
  const [after] = /^.*(\r?\n)?/.exec(text.slice(end))!;
  if (after.trim() === "")
    return before.trim() === ""
      ? { start: start - before.length, end: end + after.length, text: "" }
      : { start: start - (before.length - before.trimEnd().length), end, text: "" };
  return { start, end, text: /\S$/.test(before) && /^\S/.test(after) ? " " : "" };
}
