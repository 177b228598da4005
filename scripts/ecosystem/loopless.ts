import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { EslintResult } from "../../server/src/cli/reports/json.ts";
import { ROOT } from "../package/artifacts.ts";

export interface Report {
  results: EslintResult[];
  /** Warnings, such as a fault inside a rule. */
  warnings: string;
}

/** Runs the built command over a folder, with every rule on. */
export function runLoopless(folder: string, flags: string[]): Report {
  const args = [join(ROOT, "dist/cli.cjs"), "--level", "hint", "--format", "json", ...flags];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status === null || !stdout.startsWith("[")) throw new Error(`Loopless failed:\n${stderr}`);
  return { results: JSON.parse(stdout), warnings: stderr.trim() };
}
