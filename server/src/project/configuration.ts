import path from "node:path";
import ignore from "ignore";
import { pathBelow } from "./directories.ts";
import { readJsonIfPresent, type JsonObject } from "./json-file.ts";
import { parseSettings, type Settings } from "./settings.ts";

export const CONFIGURATION_FILE = ".looplessrc.json";

export interface Configuration {
  /** Absent where no file applies and the fallback settings do. */
  file?: string;
  settings: Settings;
  ignores(entry: string, isDirectory: boolean): boolean;
}

/** @param directory What the `ignore` patterns are relative to. */
export function createConfiguration(
  settings: Settings,
  directory: string,
  file?: string,
): Configuration {
  const patterns = settings.ignore?.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/")) ?? [];
  const matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  return {
    file,
    settings,
    ignores(entry, isDirectory) {
      const relative = patterns.length > 0 ? pathBelow(directory, entry) : undefined;
      return relative !== undefined && matcher.ignores(isDirectory ? `${relative}/` : relative);
    },
  };
}

/** The configuration in this very directory, if it has one. @throws FileError */
export function readConfiguration(
  directory: string,
  manifestIn: (directory: string) => JsonObject | undefined,
): Configuration | undefined {
  const from = (file: string, value: unknown): Configuration | undefined =>
    value === undefined ? value : createConfiguration(parseSettings(value, file), directory, file);
  const ownFile = path.join(directory, CONFIGURATION_FILE);
  return (
    from(ownFile, readJsonIfPresent(ownFile)) ??
    from(path.join(directory, "package.json"), manifestIn(directory)?.loopless)
  );
}
