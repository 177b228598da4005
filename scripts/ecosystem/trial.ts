import { writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import type { Baseline, PackageBaseline } from "./baseline.ts";
import { changedFiles, describeChangeNear, fixableFindings } from "./changes.ts";
import { pathsThatDiffer, takeSnapshot, type ChangedFile } from "./changes.ts";
import { makeCopy, runWorkload } from "./copies.ts";
import { runLoopless } from "./loopless.ts";
import { changedResults, type ChangedResult } from "./outcomes.ts";
import { withProbes } from "./probes.ts";
import { SUBJECTS } from "./subjects.ts";
import { syntaxErrorsIn } from "./syntax-errors.ts";
import { newErrors, typeErrorsIn } from "./type-errors.ts";

export type Mode = "safe" | "unsafe";

/** What one way of fixing did to one package. */
export interface Trial {
  mode: Mode;
  baseline: PackageBaseline;
  changedFiles: number;
  rewrites: number;
  rewritesRun: number;
  /** Files that Loopless could not fix, or that no longer parse. */
  broken: string[];
  changedAgain: string[];
  newTypeErrors: string[];
  changedResults: ChangedResult[];
}

const FLAGS: Record<Mode, string[]> = { safe: ["--fix"], unsafe: ["--fix", "--unsafe-fixes"] };

export function tryFixes(mode: Mode, { copy: original, ...baseline }: Baseline): Trial[] {
  const folders = baseline.packages.map(({ folder }) => folder);
  const copy = makeCopy(mode, folders);
  const { results, warnings } = runLoopless(copy, FLAGS[mode]);
  if (warnings) console.error(warnings);
  const fixed = takeSnapshot(copy);
  const findings = fixableFindings(original, baseline.results, mode === "unsafe");
  const files = changedFiles(baseline.snapshot, fixed, findings);
  const failures = results.flatMap(({ filePath, messages }) =>
    messages
      .filter(({ fatal }) => fatal)
      .map(({ message }) => `${relative(copy, filePath)}: ${message}`),
  );

  runLoopless(copy, FLAGS[mode]);
  const changedAgain = pathsThatDiffer(fixed, takeSnapshot(copy));
  // Types come before the probes, which would blur them.
  const typeErrors = baseline.packages.map((before) => describeNewTypeErrors(copy, before, files));
  for (const file of files) writeFileSync(join(copy, file.path), withProbes(file));

  const probed = new Set<string>();
  const comparisons = baseline.packages.map((before) => compareRun(copy, before, probed));

  return baseline.packages.map((before, index) => {
    const isOwn = (path: string) => path.startsWith(before.folder + sep);
    const own = files.filter(({ path }) => isOwn(path));
    const rewrites = own.flatMap((file) => file.rewrites);
    return {
      mode,
      baseline: before,
      changedFiles: own.length,
      rewrites: rewrites.length,
      rewritesRun: rewrites.filter(({ id }) => probed.has(id)).length,
      broken: [...failures.filter(isOwn), ...own.flatMap(syntaxErrorsIn)],
      changedAgain: changedAgain.filter(isOwn),
      newTypeErrors: typeErrors[index] ?? [],
      changedResults: comparisons[index] ?? [],
    };
  });
}

function describeNewTypeErrors(
  copy: string,
  { folder, typeErrors }: PackageBaseline,
  files: ChangedFile[],
): string[] {
  const options = SUBJECTS[folder]?.compilerOptions;
  if (!options || !typeErrors) return [];
  const errors = newErrors(typeErrors, typeErrorsIn(copy, folder, options));
  return errors.map(({ path, line, code, message }) => {
    const file = files.find((changed) => changed.path === join(path));
    return `${path}:${line} ${code} ${message}\n${file ? describeChangeNear(file, line) : ""}`;
  });
}

/** Adds the rewrites that ran to `probed`, which is shared because one package may run another's. */
function compareRun(
  copy: string,
  { folder, outcomes = [] }: PackageBaseline,
  probed: Set<string>,
): ChangedResult[] {
  console.error(`${folder}: in ${relative(process.cwd(), copy)}`);
  try {
    const run = runWorkload(copy, folder);
    for (const id of run?.probed ?? []) probed.add(id);
    return changedResults(outcomes, run?.outcomes ?? []);
  } catch (error) {
    return [{ name: "the whole workload", difference: String(error) }];
  }
}
