import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../package/artifacts.ts";

export const CACHE = join(ROOT, ".cache");

/** Versions by package name. */
export type Versions = Record<string, string>;

const INSTALL =
  "npm install --ignore-scripts --prefer-offline --no-audit --no-fund --loglevel=error";

/** Installs packages into a folder of their own under .cache, once, and returns that folder. */
export function install(name: string, dependencies: Versions): string {
  const folder = join(CACHE, name);
  const manifest = JSON.stringify({ private: true, dependencies }, null, 2);
  // Written last, so that an interrupted install is done again.
  const receipt = join(folder, "installed.json");
  if (existsSync(receipt) && readFileSync(receipt, "utf8") === manifest) return folder;

  console.error(`Installing ${Object.keys(dependencies).join(", ")} into .cache/${name}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), manifest);
  execSync(INSTALL, { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  writeFileSync(receipt, manifest);
  return folder;
}

/** An empty folder under .cache. */
export function freshFolder(...path: string[]): string {
  const folder = join(CACHE, ...path);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}
