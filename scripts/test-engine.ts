/** Runs the engine's tests in two processes, with V8 tuned as it is for the pool's workers. */
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { WORKER_FLAGS } from "../server/src/project/pool/node-flags.ts";

const mocha = createRequire(import.meta.url).resolve("mocha/bin/mocha.js");
const { status } = spawnSync(
  process.execPath,
  [
    mocha,
    ...WORKER_FLAGS.map((flag) => flag.replace("--", "--v8-")),
    "--fail-zero",
    "--parallel",
    "--jobs=2",
    "test/engine/**/*.test.ts",
    ...process.argv.slice(2),
  ],
  { stdio: "inherit" },
);
process.exitCode = status ?? 1;
