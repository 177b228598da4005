import { spawnSync } from "node:child_process";

const FINDINGS_REMAIN = 1;

const { status } = spawnSync(
  process.execPath,
  ["dist/cli.cjs", "examples", ...process.argv.slice(2)],
  { cwd: new URL("..", import.meta.url), stdio: "inherit" },
);
// Findings are what the examples are for.
process.exitCode = status === FINDINGS_REMAIN ? 0 : (status ?? 2);
