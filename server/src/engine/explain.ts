/** Tells how the loops on one line fare at each stage. */
import { candidatesIn } from "./candidates.ts";
import { placedFinding } from "./components/analysis.ts";
import { isComponent } from "./components/frameworks.ts";
import { scriptsOf } from "./components/scripts.ts";
import { benchFor, type Bench } from "./examine.ts";
import { PREVIOUS } from "./idioms/endings.ts";
import { isState, type Plan } from "./idioms/plan.ts";
import type { Subject } from "./idioms/recognise.ts";
import { inquire } from "./inquire.ts";
import type { Name } from "./judge/recipe.ts";
import type { Tree } from "./loops/paths.ts";
import type { Stage } from "./loops/pipeline.ts";
import type { Source } from "./loops/sources/source.ts";
import { Draft } from "./rewrite/draft.ts";
import { spellOut } from "./rewrite/spell-out.ts";
import { parseFile, type SyntaxProblem } from "./syntax/parse.ts";
import { SourceFile } from "./syntax/source-file.ts";
import { and, not } from "./terms/logic.ts";
import { INDEX, type Term } from "./terms/term.ts";
import type { Finding, Options, Range } from "./types.ts";

export interface Explanation {
  /** Where the loop or call starts. */
  offset: number;
  steps: Step[];
  /** At any level, and whatever rules are turned off. */
  findings: Finding[];
}

/** A lifted loop, a plan, or the reason why one of them went no further. */
export type Step = { title: string; facts: [label: string, text: string][] } | { reason: string };

/** Explains the candidates that start on the line, or else the innermost one around it. */
export function explain(text: string, given: Options, line: Range): Explanation[] | SyntaxProblem {
  if (isComponent(given.filename)) return explainInComponent(text, given, line);
  const file = parseFile(text, given.filename, given.parser, given.surroundings);
  if (!(file instanceof SourceFile)) return file;
  const rules = Object.fromEntries(
    Object.entries(given.rules ?? {}).filter(([, level]) => level !== "off"),
  );
  const bench = benchFor(file, { ...given, rules, only: undefined, minimumLevel: "hint" });
  const around = candidatesIn(file).filter(
    ({ node }) => node.start <= line.end && line.start < node.end,
  );
  const starting = around.filter(({ offset }) => line.start <= offset && offset <= line.end);
  const innermost = around
    .toSorted((a, b) => a.node.end - a.node.start - (b.node.end - b.node.start))
    .slice(0, 1);
  return (starting.length > 0 ? starting : innermost).map((candidate) => {
    const steps: Step[] = [];
    const note = (reason: string): void => {
      const last = steps.at(-1);
      if (!last || !("reason" in last) || last.reason !== reason) steps.push({ reason });
    };
    const { examined } = inquire(bench, candidate, {
      onRetry: () => (steps.length = 0),
      onDecline: note,
      onFault: (rule, error) => note(`${rule} failed: ${String(error)}`),
      onSuppressed: ({ id }) => note(`a comment suppresses ${id} here`),
      onLifted: (subject) => steps.push(liftedStep(bench, subject)),
      onPlan: (subject, plan) => steps.push(planStep(bench, subject, plan)),
    });
    return { offset: candidate.offset, steps, findings: examined.map(({ finding }) => finding) };
  });
}

function explainInComponent(
  text: string,
  options: Options,
  line: Range,
): Explanation[] | SyntaxProblem {
  const units = scriptsOf(text, options);
  if (!Array.isArray(units)) return units;
  return units.flatMap((unit) => {
    const within = { start: line.start - unit.start, end: line.end - unit.start };
    const explained = explain(unit.text, unit.options, within);
    return (Array.isArray(explained) ? explained : []).map(({ offset, steps, findings }) => ({
      offset: offset + unit.start,
      steps,
      findings: findings.map((finding) => placedFinding(unit, finding)),
    }));
  });
}

function liftedStep(bench: Bench, subject: Subject): Step {
  const { source, stages, states, core } = subject.pipeline!;
  const show = showing(bench, subject, source);
  const rowsOf = (tree: Tree, tests: Term[]): string[] => {
    if (tree.kind === "fork")
      return [
        ...rowsOf(tree.yes, [...tests, tree.test]),
        ...rowsOf(tree.no, [...tests, not(tree.test)]),
      ];
    const updates = [...tree.updates].map(([{ name }, next]) => `${name} = ${show(next)}`);
    const does = [...updates, ...tree.effects.map(show), `${tree.exit} ${show(tree.value)}`.trim()];
    return [`${tests.length > 0 ? `if ${show(and(...tests))}: ` : ""}${does.join("; ")}`];
  };
  const facts = [
    ...chainFacts(show, source, stages),
    ...states.map(({ name, seed }): Fact => [
      "state",
      `${name}, from ${show(seed) || "a value that is not known"}`,
    ]),
    ...rowsOf(core, []).map((row): Fact => ["core", row]),
  ];
  return { title: "Lifted", facts };
}

function planStep(bench: Bench, subject: Subject, { rule, chains }: Plan): Step {
  const facts = chains.flatMap(({ source, stages, ending, results }): Fact[] => {
    const show = showing(bench, subject, source);
    const resultFacts = results.map(({ to, value, otherwise }): Fact => {
      const target = isState(to) ? to.name : to === "return" ? "the return value" : "the value";
      return [
        "result",
        `${target} is ${show(value)}${otherwise ? `, or else ${show(otherwise)}` : ""}`,
      ];
    });
    return [...chainFacts(show, source, stages), ["ending", show(ending)], ...resultFacts];
  });
  return { title: `Plan for ${rule.id}`, facts };
}

type Fact = [string, string];
type Show = (data: unknown) => string;

const chainFacts = (show: Show, { shape, backwards }: Source, stages: readonly Stage[]): Fact[] => [
  ["source", show({ ...shape, backwards })],
  ...stages.map(({ kind, test }): Fact => ["stage", `${kind} ${show(test)}`]),
];

/** What is lifted and planned is data, so any of it can be shown: terms as code, and records by their fields. */
function showing(bench: Bench, subject: Subject, source: Source): Show {
  const inputNames = new Map<string, Name>([
    [INDEX.id, { given: subject.loop?.index?.name ?? "index" }],
    [PREVIOUS.id, { given: "previous" }],
    ...(subject.pipeline?.states ?? []).map(
      ({ term, name }) => [term.id, { given: name }] as const,
    ),
    ...source.inputs.map(({ term, target }, input): [string, Name] => [
      term.id,
      target?.type === "Identifier" ? { given: target.name } : { input, of: source },
    ]),
  ]);
  const draft = new Draft(bench, subject, source);
  const show: Show = (data) => {
    if (typeof data !== "object" || !data) return data ? String(data) : "";
    if (Array.isArray(data)) return data.map(show).filter(Boolean).join("; ");
    if ("op" in data)
      return spellOut(draft, inputNames, (data as Term).via?.value ?? (data as Term));
    const { kind, ...fields } = data as Record<string, unknown>;
    const parts = Object.entries(fields).flatMap(([label, value]) => {
      const text = /^(source|stages|holders|score|action|callback)$/.test(label) ? "" : show(value);
      const isObvious = label === kind || label === "extreme";
      return text ? (value === true ? label : isObvious ? text : `${label} ${text}`) : [];
    });
    return kind && parts.length > 0
      ? `${kind} (${parts.join(", ")})`
      : String(kind ?? parts.join(", "));
  };
  return show;
}
