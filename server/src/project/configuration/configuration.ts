import path from "node:path";
import ignore from "ignore";
import { pathBelow } from "../files/directories.ts";
import { FileError, type Place } from "../files/errors.ts";
import { placeIn, readJsonIfPresent, type JsonObject, type JsonPath } from "../files/json-file.ts";
import { parseSettings, type Settings } from "./settings.ts";

export const CONFIGURATION_FILE = ".looplessrc.json";

export interface Configuration {
  /** Absent where no file applies and the fallback settings do. */
  file?: string;
  /** What the paths in its settings are relative to. */
  directory: string;
  settings: Settings;
  ignores(entry: string, isDirectory: boolean): boolean;
}

export function createConfiguration(
  settings: Settings,
  directory: string,
  file?: string,
): Configuration {
  const patterns = settings.ignore?.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/")) ?? [];
  const matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  return {
    file,
    directory,
    settings,
    ignores(entry, isDirectory) {
      const relative = patterns.length > 0 ? pathBelow(directory, entry) : undefined;
      return relative !== undefined && matcher.ignores(isDirectory ? `${relative}/` : relative);
    },
  };
}

export function placeOfSetting(file: string, { keys, isKey }: JsonPath): Place {
  const base = path.basename(file) === "package.json" ? ["loopless"] : [];
  return placeIn(file, { keys: [...base, ...keys], isKey });
}

function settingsIn(file: string, value: unknown): Settings {
  return parseSettings(value, file, (mistake) => placeOfSetting(file, mistake));
}

/** The configuration in this very directory, if it has one. @throws FileError */
export function readConfiguration(
  directory: string,
  manifestIn: (directory: string) => JsonObject | undefined,
): Configuration | undefined {
  const from = (file: string, value: unknown): Configuration | undefined =>
    value === undefined ? value : createConfiguration(settingsIn(file, value), directory, file);
  const ownFile = path.join(directory, CONFIGURATION_FILE);
  return (
    from(ownFile, readJsonIfPresent(ownFile)) ??
    from(path.join(directory, "package.json"), manifestIn(directory)?.loopless)
  );
}

/**
 * The file that `--config` names. It may lie in a folder of its own, so for files outside that
 * folder its `ignore` patterns start from `root`. @throws FileError
 */
export function readNamedConfiguration(file: string, root: string): Configuration {
  const json = readJsonIfPresent(file);
  if (!json) throw new FileError(file, "cannot be the configuration: there is no such file");
  const value = path.basename(file) === "package.json" ? json.loopless : json;
  if (value === undefined) throw new FileError(file, 'has no "loopless" key');
  const own = createConfiguration(settingsIn(file, value), path.dirname(file), file);
  const fromRoot = createConfiguration(own.settings, root, file);
  return {
    ...own,
    ignores: (entry, isDirectory) =>
      (pathBelow(own.directory, entry) ? own : fromRoot).ignores(entry, isDirectory),
  };
}
