import type { LintRequest } from "../linting/lint-file.ts";
import type { ProjectOptions } from "../project.ts";

export interface Task {
  path: string;
  alwaysParse?: boolean;
  /** The contents, where they are not the file's. The file is then never written. */
  contents?: Uint8Array | string;
}

/** What all the tasks of a pool share. */
export interface Job {
  project: ProjectOptions;
  request: LintRequest;
}

/** A worker first says this. Then it answers each batch, in order, with a result for each task. */
export const READY = "ready";

export interface Batch {
  job: Job;
  tasks: readonly Task[];
}
