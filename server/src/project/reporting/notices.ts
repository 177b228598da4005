/** What is said of a suppression comment that does nothing. */
import { RULES, type Notice } from "../../engine/index.ts";
import { nearestOf } from "../configuration/spelling.ts";

const COMMENTS = ["disable-next-line", "disable-line", "disable", "enable"].map(
  (kind) => `loopless-${kind}`,
);

export function describeNotice({ kind, word }: Notice): string {
  if (kind === "unused")
    return word
      ? `there is no ${word} finding to suppress here`
      : "this comment suppresses nothing";
  const [what, choices] =
    kind === "unknown-rule" ? ["rule", RULES.map(({ id }) => id)] : ["comment", COMMENTS];
  const nearest = nearestOf(word!, choices);
  const advice = nearest
    ? `; did you mean "${nearest}"?`
    : kind === "unknown-rule"
      ? '; a reason goes after "--"'
      : "";
  return `unknown ${what} ${JSON.stringify(word)} suppresses nothing${advice}`;
}
