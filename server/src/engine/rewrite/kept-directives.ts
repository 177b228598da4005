/** Finds out whether edits would part a directive from the code that it is about. */
import { contains } from "../syntax/ast.ts";
import { isTypeComment, reachOf, wordsOf, type Reach } from "../syntax/directives.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { endOfCodeBefore } from "../syntax/statement-edges.ts";
import type { Comment, Edit, Range } from "../types.ts";
import { textAfter } from "./edits.ts";
import { haveSameSubjects, subjectsOf } from "./lint-subjects.ts";

/** Enough of the text below the edits to hold a line that a directive has come to cover. */
const TEXT_BELOW = 600;
const UP_TO_CODE_LINE_END = /^(?:\s+|\/\/.*|\/\*[^]*?\*\/)*.*/;
const DECLARED_NAME = /^\s*(?:export\s+)?(?:const|let|var)\s+([\w$]+|.*?=)/;

/** A directive, with the code that it covers before and after the edits. */
interface Coverage {
  comment: Comment;
  before: string;
  after: string;
  /** The edits of the code that it covered; undefined if the comment itself has moved. */
  changes?: Edit[];
}

/**
 * The first directive that would no longer cover its code.
 * @param edits Sorted, and not overlapping.
 * @param splits One statement has become several.
 */
export function strandedDirective(
  file: SourceFile,
  edits: Edit[],
  splits = false,
): Comment | undefined {
  const span = { start: edits[0]!.start, end: edits.at(-1)!.end };
  // From the line of code above, as TypeScript lets blank lines and comments follow its directives.
  const start = file.lineStart(endOfCodeBefore(file, file.lineStart(span.start)));
  const directives = file
    .commentsIn({ start, end: file.lineEnd(span.end) })
    .filter((comment) => reachOf(comment));
  if (directives.length === 0) return undefined;

  const window = { start, end: span.end + TEXT_BELOW };
  const [before, after] = [file.textOf(window), textAfter(file, window, edits)];
  return directives.find((comment) => {
    const reach = reachOf(comment)!;
    const old = { start: comment.start - start, end: comment.end - start };
    const now = samePlaceIn(after, before, old);
    const covered = coveredBy(reach, before, old);
    const touches = (edit: Edit): boolean =>
      edit.start <= covered.end + start && edit.end > covered.start + start;
    const hasMoved = edits.some((edit) => contains(edit, comment));
    const coverage = now && {
      comment,
      before: slice(before, covered),
      after: slice(after, coveredBy(reach, after, now)),
      changes: hasMoved ? undefined : edits.filter(touches),
    };
    const isKept =
      reach === "region"
        ? !hasMoved && keepsRegion(file, comment, edits, span)
        : coverage && stillCovers(coverage, splits);
    return !isKept;
  });
}

const slice = (text: string, { start, end }: Range): string => text.slice(start, end);

/** Finds a comment again, as the same occurrence of its words however they are indented. */
function samePlaceIn(after: string, before: string, comment: Range): Range | undefined {
  const words = slice(before, comment).replace(/[^\w\s]/g, "\\$&");
  const pattern = new RegExp(words.replace(/\s+/g, "\\s+"), "g");
  const turn = [...before.matchAll(pattern)].findIndex(({ index }) => index === comment.start);
  const found = [...after.matchAll(pattern)][turn];
  return found && { start: found.index, end: found.index + found[0].length };
}

function coveredBy(reach: Reach, text: string, comment: Range): Range {
  const rest = /^.*/.exec(text.slice(comment.end))![0];
  if (reach === "own-line")
    return { start: text.lastIndexOf("\n", comment.start) + 1, end: comment.end + rest.length };
  // The brace is that of a comment in JSX.
  const start = comment.end + (/^\s*\}\s*$/.test(rest) ? rest.length : 0);
  return { start, end: start + UP_TO_CODE_LINE_END.exec(text.slice(start))![0].length };
}

function stillCovers({ comment, before, after, changes }: Coverage, splits: boolean): boolean {
  const gist = (code: string): string => code.replace(/[ \t\r]+|[;,]\s*$/g, "");
  if (gist(before) === gist(after)) return true;
  if (isTypeComment(comment)) return typesTheSame(before, after, changes);
  const subjects = subjectsOf(comment);
  if (subjects) {
    const code = (line: string): string => line.replace(comment.value, "");
    const isStillNext = before.split("\n").length === after.split("\n").length;
    return isStillNext && haveSameSubjects(subjects, code(before), code(after));
  }
  const isRewrittenInPlace = !!changes && changes.every(({ text }) => text.trim() !== "");
  if (!isRewrittenInPlace) return false;
  const words = wordsOf(comment);
  if (reachOf(comment) === "next-node" || words.startsWith("loopless-disable-next")) return !splits;
  // Any other may be about the loop itself, and is an error once it has nothing to suppress.
  const mayBeUnused = /^(@ts-ignore|loopless-|(c8|v8|node:coverage) ignore)/.test(words);
  return mayBeUnused && changes.every(({ text }) => !text.includes("\n"));
}

/** A cast keeps its brackets, and the type of a declaration keeps its variable. */
function typesTheSame(before: string, after: string, changes: Edit[] | undefined): boolean {
  if (/^\s*\(/.test(before)) return /^\s*\(/.test(after);
  const name = DECLARED_NAME.exec(before)?.[1];
  if (name) return name === DECLARED_NAME.exec(after)?.[1];
  return !!changes && /\w+/.exec(before)?.[0] === /\w+/.exec(after)?.[0];
}

const isClosing = (comment: Comment): boolean =>
  /^\S+([-:]enable|-end)\b|^\S+ (ignore[ :](stop|end)|enable|restore)/.test(wordsOf(comment));

/** Code may not leave a region, and a linter's region around just this loop is about the loop's code. */
function keepsRegion(file: SourceFile, marker: Comment, edits: Edit[], span: Range): boolean {
  const following = file.commentsIn({ start: marker.end, end: span.end + TEXT_BELOW });
  const closing = isClosing(marker)
    ? marker
    : following.find((other) => reachOf(other) === "region" && isClosing(other));
  const isRemoval = (edit: Edit): boolean => edit.text === "" && /\S/.test(file.textOf(edit));
  if (marker === closing)
    return (
      marker.start > span.end || !edits.some((edit) => edit.end <= marker.start && isRemoval(edit))
    );
  if (!closing || !/^(es|ox)lint|^biome/.test(wordsOf(marker))) return true;
  const region = { start: marker.end, end: closing.start };
  const inside = edits.filter((edit) => contains(region, edit));
  if (inside.length === 0) return true;
  const subjects = subjectsOf(marker);
  if (subjects)
    return haveSameSubjects(subjects, file.textOf(region), textAfter(file, region, inside));
  const untouched =
    file.text.slice(region.start, file.lineStart(inside[0]!.start)) +
    file.text.slice(file.lineEnd(inside.at(-1)!.end), region.end);
  return /\w/.test(untouched.replace(/\breturn \w+/, ""));
}
