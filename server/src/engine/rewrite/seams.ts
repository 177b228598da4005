/** Keeps new code from running into its neighbours, at the edges of every edit. */
import type { SourceFile } from "../syntax/source-file.ts";
import { endOfCodeBefore, endsWithBlock, gapAt } from "../syntax/statement-edges.ts";
import type { Edit } from "../types.ts";
import { mergeEdits } from "./edits.ts";
import { styleOf } from "./style.ts";

const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
/** A line that starts so continues the one above it. */
const CONTINUES = /^(?:[([`/*<]|\+(?!\+)|-(?!-))/;
const ONE_TOKEN = /^(?:[\p{ID_Continue}$]{2}|\+\+|--)$/u;

/** A place in the new text: in an edit's text, or else in the file. */
interface Spot {
  edit?: Edit;
  offset: number;
}

/** The edits, with a `;` or a space wherever they would join two statements or two words. */
export function mendSeams(file: SourceFile, given: readonly Edit[]): Edit[] {
  const edits = mergeEdits(given).map((edit) => ({ ...edit }));
  for (const [index, edit] of edits.entries()) {
    separateWords(file, edit, edits[index - 1], edits[index + 1]);
    dropSpentGuard(file, edits, index);
  }
  const semicolons: Spot[] = [];
  const add = (spot: Spot | undefined): void => {
    const last = semicolons.at(-1);
    if (spot && (spot.edit !== last?.edit || spot.offset !== last?.offset)) semicolons.push(spot);
  };
  for (const [index, edit] of edits.entries()) {
    // What is added at the very end of a statement is a part of it, as `total` is of `return`.
    const extendsCode = /^ \w/.test(edit.text) && /\S/.test(file.text[edit.start - 1] ?? "");
    if (!extendsCode && gapAt(file, edit.start)) add(semicolonFor(file, edits, index, edit.start));
    if (gapAt(file, edit.end)) add(semicolonFor(file, edits, index + 1, edit.end));
  }
  const added: Edit[] = [];
  for (const { edit, offset } of semicolons.toSorted((a, b) => b.offset - a.offset)) {
    if (edit) edit.text = `${edit.text.slice(0, offset)};${edit.text.slice(offset)}`;
    else added.push({ start: offset, end: offset, text: ";" });
  }
  return mergeEdits([...edits, ...added], true);
}

/** `return[a, b].reduce(…)` must not become `returnsum(…)`. */
function separateWords({ text }: SourceFile, edit: Edit, previous?: Edit, next?: Edit): void {
  if (edit.text === "") return;
  const before = previous?.end === edit.start ? "" : (text[edit.start - 1] ?? "");
  const after = next?.start === edit.end ? "" : (text[edit.end] ?? "");
  if (ONE_TOKEN.test(before + edit.text[0])) edit.text = ` ${edit.text}`;
  if (ONE_TOKEN.test(edit.text.at(-1) + after)) edit.text += " ";
}

/** The `;` of `;[a, b].forEach(…)` goes when its line no longer starts with a bracket. */
function dropSpentGuard(file: SourceFile, edits: Edit[], index: number): void {
  const edit = edits[index]!;
  const guard = edit.start - 1;
  const isGuard =
    file.text[guard] === ";" &&
    (edits[index - 1]?.end ?? 0) <= guard &&
    file.text.slice(file.lineStart(guard), guard).trim() === "" &&
    !!gapAt(file, edit.start);
  if (isGuard && /^\w/.test(edit.text)) edit.start = guard;
}

/** Where a `;` has to go for a statement to end at `edge`, which the edit at `following` is the first to follow. */
function semicolonFor(
  file: SourceFile,
  edits: Edit[],
  following: number,
  edge: number,
): Spot | undefined {
  const next = codeAfter(file, edits, following, edge);
  if (/^[;}]|^$/.test(next.opening)) return undefined;
  const previous = codeBefore(file, edits, following - 1, edge);
  if (previous.isClosed) return undefined;
  if (!next.isOnNewLine && !previous.isOnEarlierLine) return previous;
  if (!CONTINUES.test(next.opening)) return undefined;
  return file.once(styleOf).semicolon ? previous : next;
}

function codeAfter(
  file: SourceFile,
  edits: Edit[],
  index: number,
  from: number,
): Spot & { opening: string; isOnNewLine: boolean } {
  let isOnNewLine = false;
  const skip = (text: string, start: number, limit: number): number => {
    TRIVIA.lastIndex = start;
    const end = Math.min(start + TRIVIA.exec(text)![0].length, limit);
    isOnNewLine ||= text.slice(start, end).includes("\n");
    return end;
  };
  for (let at = from; ; index++) {
    const edit = edits[index];
    const offset = skip(file.text, at, edit?.start ?? Infinity);
    if (!edit || offset < edit.start)
      return { offset, opening: file.text.slice(offset, offset + 2), isOnNewLine };
    const inside = skip(edit.text, 0, Infinity);
    if (inside < edit.text.length)
      return { edit, offset: inside, opening: edit.text.slice(inside, inside + 2), isOnNewLine };
    at = edit.end;
  }
}

function codeBefore(
  file: SourceFile,
  edits: Edit[],
  index: number,
  from: number,
): Spot & { isClosed: boolean; isOnEarlierLine: boolean } {
  let isOnEarlierLine = false;
  for (let at = from; ; index--) {
    const edit = edits[index];
    const offset = Math.max(endOfCodeBefore(file, at), edit?.end ?? 0);
    isOnEarlierLine ||= file.text.slice(offset, at).includes("\n");
    if (!edit || offset > edit.end)
      return { offset, isClosed: isClosedAt(file, offset), isOnEarlierLine };
    TRIVIA.lastIndex = 0;
    const isBlank = TRIVIA.exec(edit.text)![0] === edit.text;
    const code = isBlank ? "" : edit.text.trimEnd();
    isOnEarlierLine ||= edit.text.includes("\n", code.length);
    if (code) return { edit, offset: code.length, isClosed: code.endsWith(";"), isOnEarlierLine };
    at = edit.start;
  }
}

/** Whether the file's own code that ends here is the end of a statement whatever follows, or opens a list of them. */
function isClosedAt(file: SourceFile, offset: number): boolean {
  const isShebang = file.text.startsWith("#!") && offset <= file.lineEnd(0);
  if (offset === 0 || isShebang || /[;{:]/.test(file.text[offset - 1]!)) return true;
  // Another fix may put a statement with no `;` in place of a block, and ESLint applies both unseen.
  if (!file.once(styleOf).semicolon) return false;
  const previous = gapAt(file, offset)?.previous;
  return previous?.end === offset && endsWithBlock(previous);
}
