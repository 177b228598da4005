import type { CaveatId, Finding } from "../../server/src/engine/index.ts";
import { withoutHelpers } from "../engine/support/rewrite.ts";
import { EXCUSES, type Difference } from "./excuses.ts";
import { compile, differences, NEVER_ENDS, run } from "./execute.ts";
import { inputFrom, type Draft } from "./inputs.ts";
import { probeFor } from "./probe.ts";
import type { Program } from "./programs/program.ts";
import { rewrite, type Rewrite } from "./rewrite.ts";
import { snapshot } from "./snapshot.ts";

export interface Failure {
  /** The rule, the library and what differed. */
  kind: string;
  report: string;
}

export interface Verdict {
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
  const setting = `// ${program.filename}, ES${program.ecmaVersion}`;
  return {
    kind: `${rules}, ${program.library}: ${what}`,
    report: [setting, program.text, `// ${claim}`, withoutHelpers(fixed.text), detail].join("\n"),
  };
}

function unexcused(difference: Difference, fixed: Rewrite): Failure {
  const { aspect, program, input, before, after, keys, rivals } = difference;
  const claim = fixed.caveats.length > 0 ? "beyond its caveats" : "though safe";
  // A kind of its own, so that these do not hide failures on plainer data.
  const hasStrings = [...keys, ...rivals].some((key) => typeof key === "string");
  const what = `${aspect}, ${claim}${hasStrings && aspect === "result" ? ", on string keys" : ""}`;
  const detail = [
    `data:   ${snapshot(input)}`,
    `before: ${before[aspect] || "(none)"}`,
    `after:  ${after[aspect] || "(none)"}`,
  ];
  return failureOf(program, fixed, what, detail.join("\n"));
}

function compareRuns(program: Program, fixed: Rewrite, drafts: Draft[]): Verdict {
  const verdict: Verdict = { applied: fixed.applied, runs: 0, excused: [] };
  const original = compile(program.text, program.filename);
  const rewritten = compile(fixed.text, program.filename);
  const probe = probeFor(program);
  for (const draft of drafts) {
    const before = run(original, inputFrom(draft, program.shape));
    if (before.throws === NEVER_ENDS) continue;
    const after = run(rewritten, inputFrom(draft, program.shape));
    verdict.runs++;
    for (const aspect of differences(before, after)) {
      const input = inputFrom(draft, program.shape);
      const difference = { ...probe(input), aspect, program, input, before, after };
      const excuse = fixed.caveats.find((id) => EXCUSES[id](difference));
      if (excuse) {
        verdict.excused.push(excuse);
        continue;
      }
      return { ...verdict, failure: unexcused(difference, fixed) };
    }
  }
  return verdict;
}

/** `hidden` is a caveat to drop from the findings, to show that the check can fail. */
export function check(program: Program, drafts: Draft[], hidden?: CaveatId): Verdict {
  let fixed: Rewrite = { text: "", applied: [], caveats: [] };
  const failed = (what: string, detail: string): Verdict => {
    const failure = failureOf(program, fixed, what, detail);
    return { applied: fixed.applied, runs: 0, excused: [], failure };
  };
  try {
    fixed = rewrite(program);
    if (fixed.flaw) return failed(fixed.flaw.what, fixed.flaw.detail);
    if (fixed.applied.length === 0) return { applied: [], runs: 0, excused: [] };
    const caveats = fixed.caveats.filter((id) => id !== hidden);
    return compareRuns(program, { ...fixed, caveats }, drafts);
  } catch (error) {
    return failed("crash", error instanceof Error ? error.stack! : String(error));
  }
}
