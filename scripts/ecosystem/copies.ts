import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { copyCorpus, freshRepository, installPackages } from "../corpus/corpus.ts";
import { freshFolder } from "../corpus/install.ts";
import { PACKAGES } from "../corpus/packages.ts";
import { SUBJECTS } from "./subjects.ts";
import { PROBE_LOG } from "./workloads/probe.ts";
import type { Outcome } from "./workloads/record.ts";

export interface Run {
  outcomes: Outcome[];
  /** The ids of the rewrites that ran. */
  probed: string[];
}

/** Empties .cache/ecosystem, and lets the copies in it find the installed dependencies. */
export function prepareCopies(): void {
  symlinkSync(installPackages(), join(freshFolder("ecosystem"), "node_modules"), "junction");
}

export function makeCopy(name: string, folders: string[]): string {
  const copy = freshRepository("ecosystem", name);
  const needed = folders.flatMap((folder) => [folder, ...(SUBJECTS[folder]?.imports ?? [])]);
  copyCorpus(
    copy,
    PACKAGES.filter(({ folder }) => needed.includes(folder)),
  );
  return copy;
}

export function runWorkload(copy: string, folder: string): Run | undefined {
  const workload = SUBJECTS[folder]?.workload;
  if (!workload) return undefined;
  const scratch = join(`${copy}-runs`, folder);
  mkdirSync(scratch, { recursive: true });
  const outcomes = workload(copy, folder, scratch);
  const log = join(scratch, PROBE_LOG);
  return { outcomes, probed: existsSync(log) ? readFileSync(log, "utf8").split("\n") : [] };
}
