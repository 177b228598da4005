/** Turns what the rules found into findings with fixes. */
import type { Report } from "./bugs/bug.ts";
import { decline } from "./decline.ts";
import type { Plan } from "./idioms/plan.ts";
import type { Subject } from "./idioms/recognise.ts";
import type { Rule } from "./idioms/rule.ts";
import type { Verdict } from "./judge/judge.ts";
import { ladderOf } from "./loops/ladder.ts";
import type { Loop } from "./loops/loop.ts";
import type { Rewrite } from "./rewrite/change.ts";
import { Draft, type Workshop } from "./rewrite/draft.ts";
import { strandedDirective } from "./rewrite/kept-directives.ts";
import { withoutOrphanedCalls } from "./rewrite/orphaned-calls.ts";
import { orphanedImports } from "./rewrite/orphans.ts";
import { previewOf } from "./rewrite/preview.ts";
import { stillParses } from "./rewrite/reparse.ts";
import { mendSeams } from "./rewrite/seams.ts";
import { tidy } from "./rewrite/tidy.ts";
import type { Tool } from "./rewrite/toolbox.ts";
import { Wording } from "./rewrite/wording.ts";
import { additionsOf, titleOf } from "./titles.ts";
import {
  CAVEAT_IDS,
  type Caveat,
  type Edit,
  type Finding,
  type Fix,
  type Options,
} from "./types.ts";

/** A fix's own edits, and the functions that it needs the file to have. */
export interface Parts {
  edits: Edit[];
  tools: Tool[];
}

/** Edits at one offset become one edit, imports first and helpers last, since editors differ on their order. */
export function editsOf(bench: Checker, all: Parts[]): Edit[] {
  const { file } = bench;
  const provided =
    all.length > 0
      ? bench.toolbox().provide(
          all.flatMap(({ tools }) => tools),
          true,
        )
      : [];
  const own = all.flatMap(({ edits }) => edits);
  const orphans = orphanedImports(file, [...provided, ...own]);
  const tidied = tidy(bench, mendSeams(file, [...own, ...orphans]));
  return mendSeams(file, withoutOrphanedCalls(file, [...provided, ...tidied]));
}

type Checker = Workshop & { options: Options };

/** Declines a rewrite that would not parse, so that no front end can offer it. */
export function requireParses(bench: Checker, { edits, tools }: Parts): void {
  const { file, options } = bench;
  const checked = file.once(checkedTools);
  const unchecked = tools.filter((tool) => !checked.has(tool));
  const parses = (part: Edit[]): boolean => stillParses(file, options, mendSeams(file, part));
  if (!parses(edits) || !unchecked.every((tool) => parses(bench.toolbox().provide([tool]))))
    decline("the rewrite would not parse");
  for (const tool of unchecked) checked.add(tool);
}

const checkedTools = (): Set<Tool> => new Set();

/** A repair's edits as they are offered; undefined if they would not parse or would strand a directive. */
export function checkedRepair({ file, options }: Checker, { repair }: Report): Report["repair"] {
  const edits = repair && mendSeams(file, repair.edits);
  const isSound = edits && stillParses(file, options, edits) && !strandedDirective(file, edits);
  return isSound ? { ...repair, edits } : undefined;
}

/** A plan that has been judged and printed. */
export interface Match {
  subject: Subject;
  plan: Plan;
  verdict: Verdict;
  draft: Draft;
  tools: Tool[];
  rewrite: Rewrite;
}

export function findingOf(
  bench: Checker,
  { subject, plan, verdict, tools, rewrite }: Match,
  level: Finding["level"],
): { finding: Finding; parts?: Parts } {
  const wording = new Wording(bench.file, verdict);
  const uses = [
    ...new Set([...tools.map(({ spelling }) => spelling.name), verdict.native ?? []].flat()),
  ].join(" and ");
  const finding: Finding = {
    rule: plan.rule.id,
    level,
    message: `This ${subject.kind} ${wording.sayBriefly(plan.computes)}: use ${uses}.`,
    head: subject.head,
    extent: rewrite.extent,
    caveats: [],
  };
  const ladder = subject.loop && ladderOf(subject.loop);
  if (ladder) finding.ladder = ladder;
  const clashing = tools.find(({ clashes }) => clashes);
  if (rewrite.strandsDirective || clashing) {
    finding.whyNoFix = clashing
      ? `this file has another function named ${clashing.spelling.name}`
      : "a comment for another tool, such as eslint-disable, would no longer cover its code";
    return { finding };
  }

  const ids = CAVEAT_IDS.filter((id) => verdict.caveats.has(id));
  finding.caveats = ids.map((id): Caveat => {
    const sentences = verdict.caveats.get(id)!;
    const caveat = { id, message: wording.sayAll(sentences) };
    return sentences.every((one) => verdict.assumed.has(one))
      ? { ...caveat, isAssumed: true }
      : caveat;
  });
  const unaccepted = ids.filter((id) => !bench.options.accept?.includes(id));
  const parts = { edits: rewrite.edits, tools };
  finding.fix = fixOf(
    bench,
    unaccepted.length === 0 ? "safe" : "caveats",
    titleOf(uses, finding.caveats, tools),
    parts,
  );
  if (unaccepted.length > 0) finding.fix.unaccepted = unaccepted;
  return { finding, parts };
}

export function bugFinding(
  rule: Rule,
  level: Finding["level"],
  { file, head, node, statement }: Loop,
  { message, repair }: Report,
): Finding {
  const ranges = [statement ?? node, ...(repair?.edits ?? [])];
  const extent = {
    start: Math.min(...ranges.map(({ start }) => start)),
    end: Math.max(...ranges.map(({ end }) => end)),
  };
  const fix: Finding["fix"] = repair && {
    safety: "repair",
    title: repair.title,
    preview: () => previewOf(file, repair.edits),
    edits: () => repair.edits,
  };
  return { rule: rule.id, level, message, head, extent, caveats: [], fix };
}

/** Apart from `findingOf`, so that a fix's closures do not keep the whole draft alive. */
function fixOf(bench: Checker, safety: Fix["safety"], title: string, parts: Parts): Fix {
  const { file } = bench;
  return {
    safety,
    title,
    adds: additionsOf(parts.tools, bench.options),
    helpers: parts.tools.flatMap(({ isNew, spelling }) =>
      isNew && !spelling.from ? spelling.name : [],
    ),
    preview: () => previewOf(file, mendSeams(file, tidy(bench, mendSeams(file, parts.edits)))),
    edits: () => editsOf(bench, [parts]),
  };
}
