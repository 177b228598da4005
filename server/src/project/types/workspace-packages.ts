/** Leads imports of a workspace's own packages to their sources, as they may be neither linked nor built. */
import fs from "node:fs";
import path from "node:path";
import { isJsonObject, readJsonIfPresent, valueAt, type JsonObject } from "../files/json-file.ts";
import { isFile, readEvidence } from "../files/source-file.ts";
import { parseYaml } from "../surroundings/yaml.ts";
import type { Paths } from "./compiler-options.ts";

const OUTPUT_FOLDER = /^(?:\.\/)?(?:dist|build|lib|out)\/(?:(?:types|esm?|cjs|src)\/)?/;
const EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;
const DEEPEST = 4;

export function workspacePathsIn(root: string): Paths {
  const { workspaces } = manifestIn(root) ?? {};
  const pnpm = parseYaml(readEvidence(path.join(root, "pnpm-workspace.yaml")) ?? "");
  const patterns = [workspaces, valueAt(workspaces, "packages"), valueAt(pnpm, "packages")]
    .flat()
    .filter((pattern) => typeof pattern === "string");
  const folders = patterns.flatMap((pattern) => foldersMatching(root, pattern.split("/"), 0));
  return Object.fromEntries(folders.flatMap(pathsOfPackage));
}

function foldersMatching(folder: string, segments: string[], depth: number): string[] {
  const [first, ...rest] = segments;
  if (first === undefined) return [folder];
  if (!first.includes("*")) return foldersMatching(path.join(folder, first), rest, depth);
  const [prefix, suffix] = [first.split("*")[0]!, first.split("*").at(-1)!];
  return foldersIn(folder)
    .filter((name) => name.startsWith(prefix) && name.endsWith(suffix))
    .flatMap((name) => {
      const inner = path.join(folder, name);
      const goesDeeper = first === "**" && depth < DEEPEST && !manifestIn(inner);
      return foldersMatching(inner, goesDeeper ? segments : rest, depth + 1);
    });
}

function pathsOfPackage(folder: string): [string, string[]][] {
  const manifest = manifestIn(folder);
  if (typeof manifest?.name !== "string") return [];
  const { name, exports, types, typings, source, module, main } = manifest;
  const hasSubpaths = isJsonObject(exports) && Object.keys(exports)[0]?.startsWith(".");
  const subpaths: JsonObject = hasSubpaths ? exports : { "./*": ["*", "src/*"] };
  const entry = [hasSubpaths ? exports["."] : exports, types, typings, source, module, main];
  return Object.entries({ ...subpaths, ".": [...entry, "src/index", "index"] }).map(
    ([subpath, targets]) => [name + subpath.slice(1), candidatesFor(folder, stringsIn(targets))],
  );
}

/** Declarations that are built, then the source that they would be built from, then the rest. */
function candidatesFor(folder: string, targets: string[]): string[] {
  const within = (target: string): string => path.join(folder, target);
  const typed = targets.filter((target) => /\.[cm]?tsx?$/.test(target)).map(within);
  const sources = targets.map((target) =>
    within(target.replace(OUTPUT_FOLDER, "src/").replace(EXTENSION, "")),
  );
  const isThere = (file: string): boolean => file.includes("*") || isFile(file);
  return [...new Set([...typed.filter(isThere), ...sources, ...targets.map(within)])];
}

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(stringsIn) : [];
}

// All of this is only evidence, so what cannot be read shows nothing.
function manifestIn(folder: string): JsonObject | undefined {
  try {
    return readJsonIfPresent(path.join(folder, "package.json"));
  } catch {
    return undefined;
  }
}

function foldersIn(folder: string): string[] {
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
      .map(({ name }) => name);
  } catch {
    return [];
  }
}
