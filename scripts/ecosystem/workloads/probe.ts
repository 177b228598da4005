import { appendFileSync } from "node:fs";

export const PROBE = "rewriteRan";
/** In the working directory: the id of each rewrite that ran, one to a line. */
export const PROBE_LOG = "rewrites-run.txt";

export function installProbe(): void {
  const seen = new Set<string>();
  const probe = <T>(id: string, value: T): T => {
    if (!seen.has(id)) appendFileSync(PROBE_LOG, `${id}\n`);
    seen.add(id);
    return value;
  };
  Object.assign(globalThis, { [PROBE]: probe });
}
