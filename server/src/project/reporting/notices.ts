/** What is said of a suppression comment that does nothing. */
import { RULES, type Notice } from "../../engine/index.ts";
import { nearestOf } from "../configuration/spelling.ts";

const COMMENTS = ["disable-next-line", "disable-line", "disable", "enable"].map(
  (kind) => `loopless-${kind}`,
);

/** What a misspelt word was probably meant to be. */
export function meantBy({ kind, word }: Notice): string | undefined {
  if (kind === "unused") return undefined;
  // ESLint knows the rules as `loopless/chunk`, and other tools say `ignore`.
  return kind === "unknown-rule"
    ? nearestOf(
        word!.replace(/^loopless\//, ""),
        RULES.map(({ id }) => id),
      )
    : nearestOf(
        word!.replace(/ignore$/, "disable-next-line").replace("ignore", "disable"),
        COMMENTS,
      );
}

export function describeNotice(notice: Notice): string {
  const { kind, word } = notice;
  if (kind === "unused")
    return word
      ? `there is no ${word} finding to suppress here`
      : "this comment suppresses nothing";
  const what = kind === "unknown-rule" ? "rule" : "comment";
  const nearest = meantBy(notice);
  const advice = nearest
    ? `; did you mean "${nearest}"?`
    : kind === "unknown-rule"
      ? '; a reason goes after "--"'
      : "";
  return `unknown ${what} ${JSON.stringify(word)} suppresses nothing${advice}`;
}
