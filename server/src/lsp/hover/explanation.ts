import { RULES } from "../../engine/index.ts";
import type { Rung } from "../../engine/types.ts";
import { isBugRule } from "../../project/reporting/manual.ts";
import type { PrintedFinding } from "../../project/linting/results.ts";
import { shortened, signed } from "../../project/reporting/preview.ts";
import type { Markup } from "./markup.ts";

/** A hover is for a glance, and the body of a loop can run to pages. */
const MAX_PREVIEW_LINES = 25;

type Explained = Omit<PrintedFinding, "fix"> & {
  fix?: Pick<NonNullable<PrintedFinding["fix"]>, "safety" | "preview" | "adds">;
};

/** What the loop does, what it would become, and what would differ. */
export function explain(finding: Explained, markup: Markup): string {
  return [
    markup.text(finding.message),
    ...describeLadder(finding.ladder, markup),
    ...describeRewrite(finding, markup),
    ...describeCaveats(finding, markup),
    ...describeRuby(finding.rule, markup),
  ].join("\n\n");
}

function describeLadder(ladder: Rung[] | undefined, { code }: Markup): string[] {
  if (!ladder) return [];
  const cases = ladder.map(({ when, keeps }) =>
    when ? `- if ${code(when)}, it keeps ${code(keeps)}` : `- otherwise it keeps ${code(keeps)}`,
  );
  return ["At each step, the first case that holds decides:", cases.join("\n")];
}

function describeRewrite({ fix }: Explained, markup: Markup): string[] {
  if (!fix) return [];
  const lines = shortened(fix.preview, MAX_PREVIEW_LINES).map(signed);
  const heading = fix.safety === "repair" ? "Repaired, which changes what it does:" : "Rewritten:";
  return [
    heading,
    markup.codeBlock(lines.join("\n"), "diff"),
    ...(fix.adds ? [markup.text(`It also ${fix.adds}.`)] : []),
  ];
}

function describeCaveats({ fix, caveats }: Explained, { code, text }: Markup): string[] {
  if (!fix || fix.safety === "repair") return [];
  if (caveats.length === 0) return ["Safe: it behaves the same."];
  return [
    fix.safety === "safe" ? "Caveats that this project accepts:" : "Caveats:",
    caveats.map(({ id, message }) => `- ${code(id)}: ${text(message)}`).join("\n"),
  ];
}

function describeRuby(ruleId: string, { code, text }: Markup): string[] {
  const rule = RULES.find(({ id }) => id === ruleId);
  if (!rule) return [];
  // An idiom names methods; a bug rule has prose that quotes code between backticks.
  const ruby = isBugRule(rule)
    ? rule.ruby.split("`").map((part, index) => (index % 2 === 1 ? code(part) : text(part)))
    : [rule.ruby.split(", ").map(code).join(", ")];
  return [`In Ruby: ${ruby.join("")}`];
}
