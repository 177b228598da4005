import { RULES, type Rule } from "../engine/index.ts";
import { groupRules, pageOf, type RulePage } from "../project/reporting/manual.ts";
import type { ExplainCommand } from "./arguments.ts";
import { ExitStatus } from "./exit-status.ts";
import { colorsFor, type Colors } from "./terminal.ts";
import { wrap } from "./wrap.ts";

const WIDTH = 80;

export function runExplain({ ruleId }: ExplainCommand): ExitStatus {
  const colors = colorsFor(process.stdout);
  const rule = RULES.find(({ id }) => id === ruleId);
  const blocks = rule ? showPage(pageOf(rule), colors) : showCatalogue(colors);
  process.stdout.write(`${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`);
  return ExitStatus.clean;
}

function showCatalogue(colors: Colors): string[][] {
  const idWidth = Math.max(...RULES.map(({ id }) => id.length));
  const showRule = ({ id, level, summary }: Rule): string[] => {
    const margin = `  ${id.padEnd(idWidth)}  ${level}  `.length;
    const head = `  ${colors.cyan(id.padEnd(idWidth))}  ${colors.dim(level)}  `;
    return wrap(summary, WIDTH - margin).map(
      (line, index) => (index === 0 ? head : " ".repeat(margin)) + line,
    );
  };
  return [
    ...groupRules(RULES).map(({ heading, rules }) => [
      colors.bold(heading),
      ...rules.flatMap(showRule),
    ]),
    ['Run "loopless explain RULE" for an example.'],
  ];
}

function showPage(
  { title, summary, facts, examples, notes }: RulePage,
  colors: Colors,
): string[][] {
  return [
    [colors.bold(title), ...wrap(summary, WIDTH)],
    facts.map(([label, value]) => `${colors.dim(`${label}:`)} ${value}`),
    ...examples.map(([heading, code], index) => [
      colors.bold(heading),
      ...code.split("\n").map((line) => `  ${colors[index === 0 ? "red" : "green"](line)}`),
    ]),
    notes.flatMap((note) => wrap(note, WIDTH)),
  ];
}
