import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.ts";
import { WORKLOAD_TIMEOUT_MS, type Workload } from "./workload.ts";
import { OUTCOME_LOG, type Outcome } from "./workloads/record.ts";

/** A workload of ours, from workloads/, for a package that publishes no tests. */
export function script(file: string): Workload {
  return (copy, _folder, scratch) => {
    const program = join(scratch, "workload.cjs");
    bundle(`require("./${file}");`, copy, program);
    execFileSync(process.execPath, [program], {
      cwd: scratch,
      stdio: "pipe",
      timeout: WORKLOAD_TIMEOUT_MS,
    });
    const lines = readFileSync(join(scratch, OUTCOME_LOG), "utf8").trim().split("\n");
    return lines.map((line): Outcome => JSON.parse(line));
  };
}
