import type { EslintResult } from "../../server/src/cli/reports/json.ts";
import { takeSnapshot, type Snapshot } from "./changes.ts";
import { makeCopy, runWorkload } from "./copies.ts";
import { runLoopless } from "./loopless.ts";
import { SUBJECTS } from "./subjects.ts";
import { typeErrorsIn, type CompilerError } from "./type-errors.ts";
import type { Outcome } from "./workloads/record.ts";

export interface PackageBaseline {
  folder: string;
  typeErrors?: CompilerError[];
  outcomes?: Outcome[];
}

/** How the packages stand before any fix. */
export interface Baseline {
  copy: string;
  snapshot: Snapshot;
  results: EslintResult[];
  packages: PackageBaseline[];
}

export function takeBaseline(folders: string[]): Baseline {
  const copy = makeCopy("original", folders);
  const packages = folders.map((folder) => {
    console.error(`${folder}: before any fix`);
    const options = SUBJECTS[folder]?.compilerOptions;
    const typeErrors = options && typeErrorsIn(copy, folder, options);
    return { folder, typeErrors, outcomes: runWorkload(copy, folder)?.outcomes };
  });
  return { copy, snapshot: takeSnapshot(copy), results: runLoopless(copy, []).results, packages };
}
