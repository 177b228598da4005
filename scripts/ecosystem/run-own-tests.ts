import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { codeFilesIn, installPackages } from "../corpus/corpus.ts";
import { bundle } from "./bundle.ts";
import { WORKLOAD_TIMEOUT_MS } from "./workload.ts";
import type { Outcome } from "./workloads/record.ts";

interface JestReport {
  testResults: {
    message: string;
    assertionResults: { fullName: string; status: string; failureMessages: string[] }[];
  }[];
}

const TEST_FILE = /\.test\.tsx?$/;
/** Random or timed tests, whose outcome is not repeatable. */
const UNREPEATABLE = /fuzz|perf/i;
/** These need their place on disk, Jest's module loader, another runner, a page or a real clock. */
const CANNOT_BE_BUNDLED =
  /__dirname|jest\.(mock|requireActual)\(|'node:test'|renderTldrawComponent|useRealTimers/;

/** Runs a package's Jest tests as one bundle: otherwise each file would load all of tldraw anew. */
export function ownTests(copy: string, folder: string, scratch: string): Outcome[] {
  const suites = codeFilesIn(join(copy, folder))
    .filter((path) => TEST_FILE.test(path) && !UNREPEATABLE.test(path))
    .map((path) => ({ path, file: join(copy, folder, path) }))
    .filter(({ file }) => !CANNOT_BE_BUNDLED.test(readFileSync(file, "utf8")))
    .map(
      ({ path, file }) =>
        `testFile(${JSON.stringify(path)}, () => require(${JSON.stringify(file)}));`,
    );
  const script = [
    'const { testFile } = require("./jest-set-up.ts");',
    'require("fake-indexeddb/auto");',
    ...suites,
  ];
  bundle(script.join("\n"), copy, join(scratch, "all.test.js"));
  return outcomesOf(runJest(scratch));
}

function runJest(scratch: string): JestReport {
  const modules = installPackages();
  const report = join(scratch, "jest.json");
  const config = {
    rootDir: scratch,
    transform: {},
    testEnvironment: join(modules, "jest-environment-jsdom"),
    setupFiles: [join(modules, "jest-canvas-mock")],
    fakeTimers: { enableGlobally: true },
    prettierPath: null,
  };
  const flags = ["--runInBand", "--silent", "--forceExit", "--json", `--outputFile=${report}`];
  const args = [join(modules, "jest/bin/jest.js"), `--config=${JSON.stringify(config)}`, ...flags];
  const { stderr } = spawnSync(process.execPath, args, {
    cwd: scratch,
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: WORKLOAD_TIMEOUT_MS,
  });
  if (!existsSync(report)) throw new Error(`Jest failed:\n${stderr.slice(-2000)}`);
  return JSON.parse(readFileSync(report, "utf8"));
}

function outcomesOf({ testResults: [suite] }: JestReport): Outcome[] {
  if (!suite?.assertionResults.length) throw new Error(`Jest ran no test:\n${suite?.message}`);
  // Names are not unique, so the position is part of each.
  return suite.assertionResults
    .filter(({ status }) => status === "passed" || status === "failed")
    .map(({ fullName, status, failureMessages }, index) => ({
      name: `${fullName} (test ${index + 1})`,
      hasFailed: status === "failed",
      text: stripVTControlCharacters(failureMessages[0] ?? status).replaceAll(/\s+/g, " "),
    }));
}
