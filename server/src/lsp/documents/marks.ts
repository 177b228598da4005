import type { Finding, Range } from "../../engine/types.ts";
import type { Review } from "../analysis/long-texts.ts";

/** What the editor shows of a finding. Unlike its fix, this stays true when other text changes. */
export type Mark = Pick<Finding, "rule" | "level" | "message" | "head">;

/** Leaves the fix behind, and with it the syntax tree that the fix keeps alive. */
export function markOf({ rule, level, message, head }: Mark): Mark {
  return { rule, level, message, head };
}

/**
 * Moves marks with the text, and drops those whose own text was changed.
 * @param replaced The part of `before` that the client says it replaced. It may be far more than
 * what differs: some clients send whole lines, or the whole document.
 */
export function moveMarks(
  marks: readonly Mark[],
  before: string,
  after: string,
  replaced: Range,
): Mark[] {
  const growth = after.length - before.length;
  return marks.flatMap((mark) => {
    const { start, end } = mark.head;
    const isIntactAt = (shift: number): boolean =>
      start + shift >= 0 && after.startsWith(before.slice(start, end), start + shift);

    if (end <= replaced.start) return mark;
    const shift = start >= replaced.end ? growth : [0, growth].find(isIntactAt);
    return shift === undefined ? [] : { ...mark, head: { start: start + shift, end: end + shift } };
  });
}

/**
 * What to show while the types are awaited: for a loop that they decided before, whatever they
 * decided then, so that nothing comes and goes as the user types.
 * @param refuted Findings that the types took away.
 */
export function provisionalMarks(
  { findings, dependOnTypes = [] }: Review,
  shown: readonly Mark[],
  refuted: readonly Mark[],
): Mark[] {
  const isUndecided = ({ head }: Mark): boolean =>
    dependOnTypes.some(({ start, end }) => start <= head.start && head.start < end);
  const kept = shown.filter(isUndecided);
  const isKnown = (mark: Mark): boolean =>
    isUndecided(mark) && [...kept, ...refuted].some((other) => isAt(other, mark));
  const fresh = findings.map(markOf).filter((mark) => !isKnown(mark));
  return [...kept, ...fresh].sort((a, b) => a.head.start - b.head.start);
}

export const areSameMarks = (a: readonly Mark[], b: readonly Mark[]): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

export const isAt = (a: Mark, b: Mark): boolean => a.head.start === b.head.start;

/** The Problems panel lists no hints, and by default neither does the command line. */
export function withoutHints(marks: readonly Mark[]): Mark[] {
  return marks.filter(({ level }) => level !== "hint");
}
