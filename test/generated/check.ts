import type { CaveatId, Finding } from "../../server/src/engine/index.ts";
import { withoutHelpers } from "../engine/support/rewrite.ts";
import { compile, NEVER_ENDS } from "./compile.ts";
import { EXCUSES, type Difference } from "./excuses.ts";
import { differences, run } from "./execute.ts";
import { inputFrom, type Draft, type Input } from "./inputs.ts";
import { probeFor, unreadableKeyTestFor } from "./probe.ts";
import type { Program } from "./programs/program.ts";
import type { Twist } from "./programs/twists/twists.ts";
import { rewrite, type Rewrite } from "./rewrite.ts";
import { snapshot } from "./snapshot.ts";

export interface Failure {
  /** The twists, the rule and what differed. */
  kind: string;
  report: string;
}

export interface Verdict {
  twists: Twist[];
  applied: Finding[];
  runs: number;
  /** One caveat for each difference that was excused. */
  excused: CaveatId[];
  failure?: Failure;
}

function failureOf(program: Program, fixed: Rewrite, what: string, detail: string): Failure {
  const rules = fixed.applied.map(({ rule }) => rule).join(" + ") || "no fix";
  const titles = fixed.applied.map(({ fix }) => fix!.title).join("; ");
  const claim = `${titles} [${fixed.caveats.join(", ") || "safe"}]`;
  const setting = `// ${program.filename}, ES${program.ecmaVersion}, ${program.library}`;
  // A twist fails alike with every library, and a plain program seldom does.
  const cause = program.twists.join(" + ") || `plain, ${program.library}`;
  return {
    kind: `${cause}: ${what} (${rules})`,
    report: [setting, program.text, `// ${claim}`, withoutHelpers(fixed.text), detail].join("\n"),
  };
}

function dataOf({ parameters, facts }: Program, input: Input): string {
  const names = [
    ...parameters.filter((name) => name in input),
    ...(facts.pauses ? ["arrivals"] : []),
  ];
  return snapshot(Object.fromEntries(names.map((name) => [name, input[name as keyof Input]])));
}

const shown = (value: unknown) => (typeof value === "string" ? value || "(none)" : snapshot(value));

function unexcused(difference: Difference, fixed: Rewrite): Failure {
  const { aspect, program, input, before, after, keys, rivals } = difference;
  const claim = fixed.caveats.length > 0 ? "beyond its caveats" : "though safe";
  const throwing = after.throws ? "a new throw" : "a lost throw";
  const changed = aspect === "throws" ? throwing : aspect + (before.throws ? " after a throw" : "");
  // A kind of its own, so that these do not hide failures on plainer data.
  const hasStrings = [...keys, ...rivals].some((key) => typeof key === "string");
  const isOnStrings = hasStrings && aspect === "result" && program.twists.length === 0;
  const what = `${changed}, ${claim}${isOnStrings ? ", on string keys" : ""}`;
  const detail = [
    `data:   ${dataOf(program, input)}`,
    `before: ${shown(before[aspect])}`,
    `after:  ${shown(after[aspect])}`,
  ];
  return failureOf(program, fixed, what, detail.join("\n"));
}

async function compareRuns(program: Program, fixed: Rewrite, drafts: Draft[]): Promise<Verdict> {
  const verdict: Verdict = { twists: program.twists, applied: fixed.applied, runs: 0, excused: [] };
  const original = compile(program.text, program);
  const rewritten = compile(fixed.text, program);
  // Most programs never differ, and need neither.
  let probe, hasUnreadableKey;
  for (const draft of drafts) {
    const fresh = () => inputFrom(draft, program.shape);
    // A program that pushes onto its list is written for an array, as its types might say.
    if (program.text.includes("xs.push(") && !Array.isArray(fresh().xs)) continue;
    const before = await run(original(), program, fresh());
    if (before.throws === NEVER_ENDS) continue;
    const after = await run(rewritten(), program, fresh());
    verdict.runs++;
    const aspects = differences(before, after);
    if (aspects.length === 0) continue;
    const input = fresh();
    if (
      input.isLacking &&
      (before.throws || after.throws || program.twists.includes("outer state"))
    ) {
      if ((hasUnreadableKey ??= unreadableKeyTestFor(program))(fresh())) continue;
    }
    const sightings = (probe ??= probeFor(program))(fresh());
    for (const aspect of aspects) {
      const { sentences } = fixed;
      const difference = { ...sightings, aspect, program, input, before, after, sentences };
      const excuse = fixed.caveats.find((id) => EXCUSES[id](difference));
      if (!excuse) return { ...verdict, failure: unexcused(difference, fixed) };
      verdict.excused.push(excuse);
    }
  }
  return verdict;
}

/** `hidden` is a caveat to drop from the findings, to show that the check can fail. */
export async function check(
  program: Program,
  drafts: Draft[],
  hidden?: CaveatId,
): Promise<Verdict> {
  let fixed: Rewrite = { text: "", applied: [], caveats: [], sentences: [] };
  const notRun = (): Verdict => ({
    twists: program.twists,
    applied: fixed.applied,
    runs: 0,
    excused: [],
  });
  const failed = (what: string, detail: string): Verdict => ({
    ...notRun(),
    failure: failureOf(program, fixed, what, detail),
  });
  try {
    fixed = rewrite(program);
    if (fixed.flaw) return failed(fixed.flaw.what, fixed.flaw.detail);
    if (fixed.applied.length === 0) return notRun();
    const caveats = fixed.caveats.filter((id) => id !== hidden);
    return await compareRuns(program, { ...fixed, caveats }, drafts);
  } catch (error) {
    return failed("crash", error instanceof Error ? error.stack! : String(error));
  }
}
