import path from "node:path";
import { isComponent, isSupportedFile } from "../../engine/index.ts";
import type { Configuration } from "../configuration/configuration.ts";
import { saysItIsGenerated, turnsLintersOff } from "./generated.ts";
import type { GitIgnore } from "./gitignore.ts";

/** Completes "skipped because …". */
export type SkipReason = string;

const FOREIGN_DIRECTORIES = new Set(["node_modules", ".git", ".hg", ".svn", ".yarn"]);
/** Built or copied code, which some projects commit. */
const NOT_WRITTEN_HERE = /^(dist|vendors?|vendored|third[-_]party|bower_components)$/;
/** Yarn writes these beside package.json. */
const PACKAGE_LOADER = /(?:^|[/\\])\.pnp(?:\.loader)?\.[cm]?js$/;
const MINIFIED: SkipReason = "it is minified";

export const holdsCode = (file: string): boolean => isSupportedFile(file) || isComponent(file);

export function skipByName(file: string): SkipReason | undefined {
  if (/\.d\.(?:[^./\\]+\.)?[cm]?ts$/.test(file)) return "it only declares types";
  if (!holdsCode(file)) return "it is not JavaScript or TypeScript";
  if (PACKAGE_LOADER.test(file)) return "it is a package manager's loader";
  return /\.min\.[cm]?js$/.test(file) ? MINIFIED : undefined;
}

const LONGEST_PREAMBLE = 4000;
const BUNDLED =
  /^\s*var __(defProp|create) = Object\.|\/\/ webpackBootstrap|^var __webpack_modules__|function webpackUniversalModuleDefinition/m;

export function skipByText(text: string): SkipReason | undefined {
  if (saysItIsGenerated(text)) return "its header says that it is generated";
  if (turnsLintersOff(text)) return "its header turns ESLint off";
  if (BUNDLED.test(text.slice(0, LONGEST_PREAMBLE))) return "it is a bundler's output";
  return isMinified(text) ? MINIFIED : undefined;
}

/** A fix would be written through the link. Naming a path inside node_modules is the user's own choice. */
export function skipByTarget(entry: string, realEntry: string): SkipReason | undefined {
  const isDependency = (file: string): boolean => file.split(path.sep).includes("node_modules");
  return isDependency(realEntry) && !isDependency(entry) ? "it links into node_modules" : undefined;
}

/** Long lines alone may be data, such as an embedded image; minified code also packs statements. */
function isMinified(text: string): boolean {
  const hasLongLines = countsUpTo(/\n/g, text, text.length / 200) < text.length / 200 - 1;
  const packedStatement = /[;{}](?:return|var|let|const|if|for|function)\b/g;
  // A formatter gives minified code its lines back, but not its `true` and `false`.
  const shortBoolean = /(?:return|[=:,(]) ?![01]\b(?![.\w])/g;
  return (
    (hasLongLines && countsUpTo(packedStatement, text, 10) === 10) ||
    (text.includes("!0") && text.includes("!1") && countsUpTo(shortBoolean, text, 20) === 20)
  );
}

function countsUpTo(pattern: RegExp, text: string, limit: number): number {
  let count = 0;
  while (count < limit && pattern.test(text)) count += 1;
  return count;
}

export function skipByConfiguration(
  entry: string,
  isDirectory: boolean,
  configuration: Configuration,
): SkipReason | undefined {
  if (!configuration.ignores(entry, isDirectory)) return undefined;
  return `it matches "ignore" in ${configuration.file ?? "the editor's settings"}`;
}

/** What a search passes over, but naming the path overrides. */
export function skipInSearch(
  entry: string,
  isDirectory: boolean,
  gitIgnore: GitIgnore,
): SkipReason | undefined {
  const name = isDirectory ? path.basename(entry) : "";
  if (FOREIGN_DIRECTORIES.has(name)) return `it is in ${name}`;
  const file = gitIgnore.fileThatHides(entry, isDirectory);
  if (file !== undefined) return `it matches ${file}`;
  return NOT_WRITTEN_HERE.test(name) ? `it is in ${name}` : undefined;
}
