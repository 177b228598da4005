import { CAVEAT_IDS, RULES, type CaveatId, type Rule } from "../engine/index.ts";
import { CAVEATS } from "../project/reporting/caveats.ts";
import { groupRules, pageOf, type RulePage } from "../project/reporting/manual.ts";
import type { ExplainCommand } from "./arguments.ts";
import { ExitStatus } from "./exit-status.ts";
import { colorsFor, type Colors } from "./terminal.ts";
import { wrap } from "./wrap.ts";

const WIDTH = 80;

export function runExplain({ id }: ExplainCommand): ExitStatus {
  const colors = colorsFor(process.stdout);
  const rule = RULES.find((one) => one.id === id);
  const caveat = CAVEAT_IDS.find((one) => one === id);
  const blocks = rule
    ? showPage(pageOf(rule), colors)
    : caveat
      ? showCaveat(caveat, colors)
      : showCatalogue(colors);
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
    [colors.bold("Caveats"), ...wrap(CAVEAT_IDS.join(", "), WIDTH - 2).map((line) => `  ${line}`)],
    ['Run "loopless explain RULE" for an example. It takes a caveat too.'],
  ];
}

function showCaveat(id: CaveatId, colors: Colors): string[][] {
  const { when, example, removedBy } = CAVEATS[id];
  return [
    [colors.bold(id), ...wrap(`A caveat: the rewrite differs from the loop when ${when}.`, WIDTH)],
    wrap(example, WIDTH),
    wrap(`It goes with ${removedBy}.`, WIDTH),
    wrap(
      `If it cannot happen in your code, \`--accept ${id}\` or \`"accept": ["${id}"]\` in .looplessrc.json counts it as safe.`,
      WIDTH,
    ),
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
