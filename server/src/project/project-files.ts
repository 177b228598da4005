/** The files whose change can alter the findings of any source file. */
import path from "node:path";
import { CONFIGURATION_FILE } from "./configuration/configuration.ts";
import { FORMATTER_FILES } from "./formatting/settings.ts";
import { BROWSERSLIST_FILES } from "./surroundings/browsers.ts";
import { CATALOG_FILES } from "./surroundings/packages.ts";

/** Editors do not watch node_modules, so these stand for the installed versions. */
const LOCK_FILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];

const NAMES = [
  CONFIGURATION_FILE,
  "package.json",
  "jsconfig.json",
  ".gitignore",
  ...BROWSERSLIST_FILES,
  ...CATALOG_FILES,
  ...LOCK_FILES,
  ...FORMATTER_FILES,
];

export const PROJECT_FILE_PATTERNS = [...NAMES, "tsconfig*.json"];

export function isProjectFile(file: string): boolean {
  const name = path.basename(file);
  return NAMES.includes(name) || /^tsconfig.*\.json$/.test(name);
}
