import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { EslintResult } from "../../server/src/cli/reports/json.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";

export const COMMAND = fileURLToPath(new URL("../../dist/cli.cjs", import.meta.url));

/** A project to run the built command in. */
export class CommandFolder extends TemporaryFolder {
  environment: NodeJS.ProcessEnv = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined };

  run(...args: string[]): SpawnSyncReturns<string> {
    const options = { cwd: this.root, env: this.environment, encoding: "utf8" } as const;
    return spawnSync(process.execPath, [COMMAND, ...args], options);
  }

  results(...args: string[]): EslintResult[] {
    return JSON.parse(this.run("--format", "json", ...args).stdout);
  }

  rulesReported(...args: string[]): (string | null)[] {
    return this.results(...args).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
  }
}
