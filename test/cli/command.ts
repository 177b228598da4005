import assert from "node:assert/strict";
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { EslintResult } from "../../server/src/cli/reports/json.ts";
import { TemporaryFolder } from "../support/temporary-folder.ts";

export const COMMAND = fileURLToPath(new URL("../../dist/cli.cjs", import.meta.url));
const TSC = fileURLToPath(new URL("../../node_modules/typescript/bin/tsc", import.meta.url));

/** A project to run the built command in. */
export class CommandFolder extends TemporaryFolder {
  environment: NodeJS.ProcessEnv = {
    ...process.env,
    FORCE_COLOR: undefined,
    NO_COLOR: undefined,
    GITHUB_WORKSPACE: undefined,
  };

  run(...args: string[]): SpawnSyncReturns<string> {
    const options = {
      cwd: this.root,
      env: this.environment,
      encoding: "utf8",
      maxBuffer: Infinity,
    } as const;
    return spawnSync(process.execPath, [COMMAND, ...args], options);
  }

  /** Runs it after a shell command such as `ulimit -v 2000000`. */
  runUnder(limit: string, ...args: string[]): SpawnSyncReturns<string> {
    const options = { cwd: this.root, env: this.environment, encoding: "utf8" } as const;
    const script = `${limit} && exec "$@"`;
    return spawnSync("sh", ["-c", script, "sh", process.execPath, COMMAND, ...args], options);
  }

  /** Runs it with this on standard input. */
  pipe(input: string | Buffer, ...args: string[]): SpawnSyncReturns<Buffer> {
    const options = { cwd: this.root, env: this.environment, input };
    return spawnSync(process.execPath, [COMMAND, ...args], options);
  }

  /** What Node prints when it runs this script. */
  execute(script: string, ...args: string[]): string {
    const options = { cwd: this.root, env: this.environment, encoding: "utf8" } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], options);
    assert.equal(status, 0, stdout + stderr);
    return stdout;
  }

  compile(): void {
    this.execute(TSC);
  }

  results(...args: string[]): EslintResult[] {
    return JSON.parse(this.run("--format", "json", ...args).stdout);
  }

  rulesReported(...args: string[]): (string | null)[] {
    return this.results(...args).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
  }
}
