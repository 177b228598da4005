/** Gives a new place to the comments whose code has gone. */
import { isTypeComment, reachOf } from "../syntax/directives.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import type { Comment, Edit } from "../types.ts";
import { mergeEdits } from "./edits.ts";
import { lines, render, verbatim } from "./layout.ts";
import { subjectsOf } from "./lint-subjects.ts";
import { styleOf } from "./style.ts";

export function lostComments(file: SourceFile, edits: Edit[]): Comment[] {
  let written = edits
    .map(({ text }) => text)
    .join("")
    .replace(/\s+/g, "");
  return mergeEdits(edits)
    .flatMap((edit) => file.commentsIn(edit))
    .filter((comment) => {
      const text = file.textOf(comment).replace(/\s+/g, "");
      const isKept = written.includes(text);
      written = written.replace(text, "");
      return !isKept;
    });
}

/** The edit that puts comments on lines of their own at this offset. */
export function commentsAt(file: SourceFile, comments: Comment[], offset: number): Edit {
  const at = { start: offset, end: offset };
  const doc = lines([...comments.map((comment) => verbatim(file, comment)), ""]);
  return { ...at, text: render(doc, file, file.once(styleOf), at) };
}

/** Writes a directive into the edits, at the one new line that it is about. False if there is none. */
export function reattach(file: SourceFile, comment: Comment, edits: Edit[]): boolean {
  const subject = subjectOf(file, comment);
  const places = edits.flatMap((edit) =>
    [...edit.text.matchAll(/^.+/gm)]
      .filter(([row]) => subject?.test(row))
      .map((row) => ({ edit, row })),
  );
  if (places.length !== 1) return false;
  const { edit, row } = places[0]!;
  // In a template or in markup, a comment would be text.
  if (/`|<\/|\/>/.test(edit.text) && edit.text.includes("\n") && !isTypeComment(comment))
    return false;
  const insert = (at: number, text: string): true => {
    edit.text = edit.text.slice(0, at) + text + edit.text.slice(at);
    return true;
  };
  if (reachOf(comment) === "own-line") {
    const end = row.index + row[0].length;
    const endsLine =
      end < edit.text.length || file.text.slice(edit.end, file.lineEnd(edit.end)).trim() === "";
    return endsLine && insert(end, ` ${file.textOf(comment)}`);
  }
  const margin = file.indentationAt(edit.start);
  if (row.index === 0 && file.lineStart(edit.start) + margin.length !== edit.start) return false;
  const own = /^\s*/.exec(row[0])![0];
  const lineBreak = file.once(styleOf).lineEnd + (row.index === 0 ? margin : own);
  const isInline = !/^[ \t]*\r?\n/.test(file.text.slice(comment.end, comment.end + 80));
  return insert(row.index + own.length, file.textOf(comment) + (isInline ? " " : lineBreak));
}

function subjectOf(file: SourceFile, comment: Comment): RegExp | undefined {
  if (!isTypeComment(comment))
    return reachOf(comment) === "region" ? undefined : subjectsOf(comment)?.[0];
  const following = file.text.slice(comment.end, comment.end + 200);
  const name = /^\s*(?:export\s+)?(?:const|let|var)\s+([\w$]+)/.exec(following)?.[1];
  if (!name) return undefined;
  return new RegExp(String.raw`^\s*(export )?(const|let|var) ${name.replaceAll("$", "\\$")} =`);
}
