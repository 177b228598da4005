import path from "node:path";
import {
  checkFixes,
  explain,
  type Explanation,
  type Finding,
  type Options,
} from "../engine/index.ts";
import { FileError } from "../project/files/errors.ts";
import { LineIndex } from "../project/files/positions.ts";
import { readSource } from "../project/files/source-file.ts";
import { withTypes } from "../project/linting/with-types.ts";
import { Project } from "../project/project.ts";
import { goingOnWithoutTypes, wouldAdd } from "../project/reporting/types.ts";
import { holdsCode } from "../project/search/skip-reasons.ts";
import { createTypeChecker } from "../project/types/checker.ts";
import type { ExplainLoopCommand } from "./arguments.ts";
import { ExitStatus } from "./exit-status.ts";
import { excerpt } from "./reports/excerpt.ts";
import { colorsFor, displayPath, printable, printWarning, type Colors } from "./terminal.ts";

type Step = Explanation["steps"][number];
type Fact = [label: string, text: string];

export function runExplainLoop({ file: given, line }: ExplainLoopCommand): ExitStatus {
  const file = path.resolve(given);
  if (!holdsCode(file)) throw new FileError(file, "is not JavaScript or TypeScript");
  const { text } = readSource(file);
  const lines = new LineIndex(text);
  const range = lines.rangeOf(line);
  if (!range) throw new FileError(file, `has no line ${line}`);
  const project = new Project({ root: process.cwd() });
  const options = project.optionsFor(file, text);
  const checker = createTypeChecker();
  const work = (typed: Options): ReturnType<typeof explain> => {
    const found = explain(text, typed, range);
    if (Array.isArray(found))
      checkFixes(
        text,
        typed,
        found.flatMap(({ findings }) => findings),
      );
    return found;
  };
  const untyped = withTypes(project, options, undefined, work);
  const { outcome: explained, typesProblem } = untyped.awaitsTypes
    ? withTypes(project, options, checker, work)
    : untyped;
  checker.close();
  if (typesProblem) printWarning(goingOnWithoutTypes(typesProblem));
  if (!Array.isArray(explained)) {
    const at = lines.positionAt(explained.offset).line;
    throw new FileError(file, `cannot be parsed: ${explained.message} (line ${at})`);
  }

  const colors = colorsFor(process.stdout);
  const name = printable(displayPath(file));
  const blocks = explained.flatMap((explanation) => {
    const at = lines.positionAt(explanation.offset);
    return [
      [
        colors.bold(`${name}:${at.line}:${at.column}`),
        `  ${printable(lines.lineText(at.line).trim())}`,
      ],
      ...showSteps(explanation, colors),
      ...explanation.findings.map((finding) =>
        showVerdict(finding, options.rules?.[finding.rule] === "off", colors),
      ),
    ];
  });
  if (explained.length === 0)
    blocks.push([`${name}:${line} is not in a loop, or in a call that any rule reads.`]);
  const skipped = project.whySkipped(file, text);
  if (skipped) blocks.push([`A search skips this file, because ${printable(skipped)}.`]);
  process.stdout.write(`${blocks.map((rows) => rows.join("\n")).join("\n\n")}\n`);
  return ExitStatus.clean;
}

function showSteps({ steps, findings }: Explanation, colors: Colors): string[][] {
  const isRewritten = findings.some(
    ({ fix, typeError }) => typeError ?? (fix && fix.safety !== "repair"),
  );
  const last = (title: string): Step[] =>
    steps.filter((step) => "title" in step && step.title.startsWith(title)).slice(-1);
  // Whatever was tried before the plan that won is of no interest.
  const shown = isRewritten ? [...last("Lifted"), ...last("Plan")] : steps;
  const blocks = shown.map((step) =>
    "title" in step
      ? section(step.title, step.facts, colors)
      : [`${colors.yellow("Declined:")} ${printable(step.reason)}.`],
  );
  if (findings.length > 0) return blocks;
  const isUnmatched = steps.every((step) => "title" in step) || "title" in steps.at(-1)!;
  return [
    ...blocks,
    [
      isUnmatched
        ? "No finding: no rule has a name for what it does."
        : "No finding: no other rule matches.",
    ],
  ];
}

const SAFETY = {
  safe: "safe, so --fix applies it",
  caveats: "has caveats, so only --unsafe-fixes or a quick fix applies it",
  repair: "changes behaviour on purpose, so it is only a quick fix",
};

function showVerdict(
  { rule, level, message, caveats, fix, typeError }: Finding,
  isOff: boolean,
  colors: Colors,
): string[] {
  const shown = isOff
    ? "off in the configuration"
    : level === "hint"
      ? "hint, which --level hint shows"
      : level;
  const facts: Fact[] = [
    ["message", message],
    ["level", shown],
    ["fix", fix ? SAFETY[fix.safety] : typeError ? `none, as ${wouldAdd(typeError)}` : "none"],
    ...caveats.map(({ id, message: differs }): Fact => ["caveat", `${id}: ${differs}`]),
  ];
  if (fix?.adds) facts.push(["also", `it ${fix.adds}`]);
  const code =
    fix &&
    excerpt(fix.preview().filter(({ kind }) => kind !== "removed")).map(
      ({ text }) => `  ${colors.green(text)}`,
    );
  return [...section(`Verdict for ${rule}`, facts, colors), ...(code ? ["", ...code] : [])];
}

function section(title: string, facts: Fact[], colors: Colors): string[] {
  return [
    colors.bold(title),
    ...facts.map(([label, text]) => `  ${colors.dim(label.padEnd(7))}  ${printable(text)}`),
  ];
}
