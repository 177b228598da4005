import type { Rule as Eslint } from "eslint";
import type { Rule } from "../engine/index.ts";
import { toEslintFix } from "../project/reporting/eslint-fix.ts";
import { isBugRule } from "../project/reporting/manual.ts";
import type { PrintedFinding } from "../project/linting/results.ts";
import { wouldAdd } from "../project/reporting/types.ts";
import { findingsIn } from "./findings.ts";

export interface RuleOptions {
  /** Whether to report findings that are only hints. */
  hints: boolean;
}

export function toEslintRule(rule: Rule): Eslint.RuleModule {
  const isBug = isBugRule(rule);
  return {
    meta: {
      type: isBug ? "problem" : "suggestion",
      docs: { description: rule.summary, recommended: true },
      fixable: isBug ? undefined : "code",
      hasSuggestions: true,
      schema: [
        { type: "object", properties: { hints: { type: "boolean" } }, additionalProperties: false },
      ],
      // As data, the user's code is never read as a template.
      messages: { finding: "{{text}}", rewrite: "{{text}}" },
    },
    create(context) {
      // Whoever turns on a rule that gives hints by itself wants to see them.
      const { hints = rule.level === "hint" }: Partial<RuleOptions> = context.options[0] ?? {};
      return {
        Program() {
          const isWanted = (finding: PrintedFinding): boolean =>
            finding.rule === rule.id && (hints || finding.level !== "hint");
          for (const finding of findingsIn(context, isWanted))
            context.report(toReport(finding, context));
        },
      };
    },
  };
}

/** ESLint's text and offsets leave out a byte order mark, as the engine's do. */
function toReport(
  { head, message, caveats, fix, typeError }: PrintedFinding,
  { sourceCode }: Eslint.RuleContext,
): Eslint.ReportDescriptor {
  const differences = fix?.safety === "caveats" ? caveats.map((caveat) => caveat.message) : [];
  if (typeError) differences.push(wouldAdd(typeError).replace(/\.$/, ""));
  const report = {
    loc: {
      start: sourceCode.getLocFromIndex(head.start),
      end: sourceCode.getLocFromIndex(head.end),
    },
    messageId: "finding",
    data: { text: differences.length > 0 ? `${message} But ${differences.join("; ")}.` : message },
  };
  if (!fix) return report;
  const rewrite = (): Eslint.Fix => toEslintFix(fix.edits, sourceCode.text);
  return fix.safety === "safe"
    ? { ...report, fix: rewrite }
    : { ...report, suggest: [{ messageId: "rewrite", data: { text: fix.title }, fix: rewrite }] };
}
