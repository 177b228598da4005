import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { TemporaryFolder } from "../../support/temporary-folder.ts";

const NODE_MODULES = fileURLToPath(new URL("../../../node_modules", import.meta.url));

/** A project in which the real libraries can be imported. */
export function projectWithLibraries(files: Record<string, string | object>): TemporaryFolder {
  const folder = new TemporaryFolder(files);
  folder.link("node_modules", NODE_MODULES);
  return folder;
}

/** Runs `tsc --strict` once over all the files. Each error starts with its file's name. */
export function typeErrorsIn(files: Record<string, string>, flags: object = {}): string[] {
  const names = Object.keys(files);
  if (names.length === 0) return [];
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2023",
    module: "preserve",
    moduleDetection: "force",
    types: [],
    ...flags,
  };
  const { root } = projectWithLibraries({
    ...files,
    "tsconfig.json": { compilerOptions, files: names },
  });
  const tsc = path.join(NODE_MODULES, "typescript/bin/tsc");
  const run = spawnSync(process.execPath, [tsc, "--pretty", "false"], {
    cwd: root,
    encoding: "utf8",
  });
  const errors = run.stdout.match(/^\S+\(\d+,\d+\): error TS.*$/gm) ?? [];
  assert.ok(run.status === 0 || errors.length > 0, `tsc failed: ${run.stdout}${run.stderr}`);
  return [...errors];
}
