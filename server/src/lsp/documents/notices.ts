/** Marks on the suppression comments that do nothing. */
import { noticesOf } from "../../engine/analyze.ts";
import type { Notice } from "../../engine/index.ts";
import type { Options } from "../../engine/types.ts";
import { describeNotice } from "../../project/reporting/notices.ts";
import type { Mark } from "./marks.ts";

/** In the place of a rule's id. */
const CODE = "suppression";

export interface NoticeMark extends Mark {
  notice: Notice;
}

export function noticeMarks(text: string, options: Options): NoticeMark[] {
  return noticesOf(text, options).map((notice) => ({
    notice,
    rule: CODE,
    level: notice.kind === "unused" ? "info" : "warn",
    message: asSentence(describeNotice(notice)),
    head: { start: notice.start, end: notice.end },
  }));
}

const asSentence = (words: string): string =>
  words[0]!.toUpperCase() + words.slice(1) + (words.endsWith("?") ? "" : ".");
