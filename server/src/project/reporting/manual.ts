/** What a rule's page says, for every front end alike. */
import type { Rule } from "../../engine/index.ts";
import { BUGS } from "../../engine/rules.ts";

/** Prose is Markdown with no markup but `code`, so that it also reads well in a terminal. */
export interface RulePage {
  title: string;
  summary: string;
  facts: [label: string, value: string][];
  examples: [heading: string, code: string][];
  notes: string[];
}

export interface RuleGroup {
  heading: string;
  rules: Rule[];
}

export function isBugRule({ id }: Rule): boolean {
  return BUGS.some(({ rule }) => rule.id === id);
}

export function groupRules(rules: readonly Rule[]): RuleGroup[] {
  const idioms = rules.filter((rule) => !isBugRule(rule));
  return [
    { heading: "Rewrites", rules: idioms.filter(({ level }) => level !== "hint") },
    { heading: "Rewrites shown as hints", rules: idioms.filter(({ level }) => level === "hint") },
    { heading: "Bugs", rules: rules.filter(isBugRule) },
  ];
}

export function pageOf(rule: Rule): RulePage {
  const { id, level, summary, ruby, example } = rule;
  const isBug = isBugRule(rule);
  return {
    title: id,
    summary,
    facts: [
      ["Default level", level],
      ["In Ruby", ruby],
    ],
    examples: [
      ["Before", example.before.trim()],
      [isBug ? "Repaired" : "After", example.after.trim()],
    ],
    notes: [
      isBug
        ? "The repair changes behaviour on purpose, so it is only a quick fix: no flag applies it."
        : "`--fix` applies the rewrite where it is safe. Elsewhere the finding says what would differ.",
      ...(level === "hint" ? ["The command line shows hints with `--level hint`."] : []),
      `To silence one finding, put \`// loopless-disable-next-line ${id}\` above it.`,
    ],
  };
}

export function toMarkdown({ title, summary, facts, examples, notes }: RulePage): string {
  const blocks = [
    `# ${title}`,
    summary,
    facts.map(([label, value]) => `- ${label}: ${value}`).join("\n"),
    ...examples.map(([heading, code]) => `## ${heading}\n\n\`\`\`js\n${code}\n\`\`\``),
    notes.join("\n"),
  ];
  return `${blocks.join("\n\n")}\n`;
}
