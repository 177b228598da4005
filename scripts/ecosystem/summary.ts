import { formatTable } from "../corpus/table.ts";
import { describeChangedResults } from "./outcomes.ts";
import type { Trial } from "./trial.ts";

const NOT_CHECKED = "-";
const HEADINGS = [
  "package",
  "fixes",
  "files",
  "rewrites",
  "broken",
  "second run",
  "type errors",
  "cases",
  "rewrites run",
  "changed results",
  "",
];

/** With caveats a result may rightly change, so that alone is no violation. */
export function violationsOf(trial: Trial): string[] {
  const labelled = (label: string, problems: string[]) =>
    problems.map((problem) => `${label}: ${problem}`);
  const isIdle = trial.baseline.outcomes !== undefined && trial.rewritesRun === 0;
  return [
    ...labelled("broken", trial.broken),
    ...labelled("changed by a second run", trial.changedAgain),
    ...labelled("new type error", trial.newTypeErrors),
    ...labelled(
      "changed result",
      trial.mode === "safe" ? describeChangedResults(trial.changedResults) : [],
    ),
    ...(isIdle ? ["the workload ran no rewrite"] : []),
  ];
}

export function formatDetails(trial: Trial): string[] {
  const tolerated = trial.mode === "unsafe" ? describeChangedResults(trial.changedResults) : [];
  return [...violationsOf(trial), ...tolerated.map((text) => `changed result: ${text}`)].map(
    (text) => `${trial.baseline.folder}, ${trial.mode} fixes, ${text}\n`,
  );
}

export function formatSummary(trials: Trial[]): string {
  return formatTable([HEADINGS, ...trials.map(rowOf)]);
}

function rowOf(trial: Trial): string[] {
  const { folder, typeErrors, outcomes } = trial.baseline;
  const working = outcomes?.filter(({ hasFailed }) => !hasFailed).length;
  return [
    folder,
    trial.mode,
    trial.changedFiles,
    trial.rewrites,
    trial.broken.length,
    trial.changedAgain.length,
    typeErrors ? `${trial.newTypeErrors.length} new, ${typeErrors.length} old` : NOT_CHECKED,
    outcomes ? `${working} of ${outcomes.length}` : NOT_CHECKED,
    outcomes ? trial.rewritesRun : NOT_CHECKED,
    outcomes ? trial.changedResults.length : NOT_CHECKED,
    violationsOf(trial).length === 0 ? "ok" : "FAILED",
  ].map(String);
}
