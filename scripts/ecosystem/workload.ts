import type { Outcome } from "./workloads/record.ts";

/** Exercises one package of a copy. `scratch` is an empty folder, and its working directory. */
export type Workload = (copy: string, folder: string, scratch: string) => Outcome[];

/** A rewrite could turn a loop into an endless one. */
export const WORKLOAD_TIMEOUT_MS = 15 * 60_000;
