import type { Earlier } from "../changes/changed-files.ts";
import type { HeldLook } from "../linting/first-look.ts";
import type { LintRequest } from "../linting/lint-file.ts";
import type { ProjectOptions } from "../project.ts";

export interface Task {
  path: string;
  alwaysParse?: boolean;
  /** The contents, where they are not the file's. The file is then never written. */
  contents?: Uint8Array | string;
  firstLook?: HeldLook;
  earlier?: Earlier;
}

/** What all the tasks of a pool share. */
export interface Job {
  project: ProjectOptions;
  request: LintRequest;
}

/** A worker first says this. Then it answers each batch, in order, with a result for each task. */
export const READY = "ready";

/** What the compiler has to know before it is asked. */
export interface News {
  /** Files that will be asked about next. */
  expected?: readonly string[];
  /** All the texts that stand in for the disk's. */
  unsaved?: ReadonlyMap<string, string>;
  changedOnDisk?: readonly string[];
  /** A file has come or gone, or one has changed that decides how others are read. */
  isOutdated?: boolean;
}

export interface Batch {
  job: Job;
  tasks: readonly Task[];
  /** With it, the compiler is asked. Without, a result that needs it `awaitsTypes`. */
  news?: News;
}
