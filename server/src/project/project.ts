import path from "node:path";
import type { Options } from "../engine/types.ts";
import { createConfiguration, readConfiguration, type Configuration } from "./configuration.ts";
import {
  cachedByDirectory,
  nearest,
  parentOf,
  pathBelow,
  type DirectoryLookup,
} from "./directories.ts";
import { readTsconfig, type Tsconfig } from "./ecma-version.ts";
import { GitIgnore } from "./gitignore.ts";
import { readJsonIfPresent, type JsonObject } from "./json-file.ts";
import { parse } from "./parser.ts";
import type { Settings } from "./settings.ts";
import { skipByConfiguration, skipByName, skipByText, skipInSearch } from "./skip-reasons.ts";
import type { SkipReason } from "./skip-reasons.ts";
import { surroundingsOf } from "./surroundings.ts";

/** Plain data, so that another process can be given the same. */
export interface ProjectOptions {
  /** The workspace folder, or the working directory. */
  root: string;
  /** The editor's settings. They apply where no configuration file does. */
  fallback?: Settings;
  /** The command line's flags. They win over any configuration, but `accept` adds to it. */
  overrides?: Partial<Pick<Options, "library" | "only" | "minimumLevel" | "accept">>;
}

interface Lookups {
  configuration: DirectoryLookup<Configuration | undefined>;
  manifest: DirectoryLookup<JsonObject | undefined>;
  tsconfig: DirectoryLookup<Tsconfig | undefined>;
  gitIgnore: DirectoryLookup<GitIgnore>;
}

/**
 * Decides how each file is linted, for every front end alike. Paths are absolute, and need not
 * exist. Any question may throw a `FileError` that names a broken configuration or package.json.
 */
export class Project {
  readonly #options: ProjectOptions;
  readonly #fallback: Configuration;
  #lookups = createLookups();

  constructor(options: ProjectOptions) {
    this.#options = options;
    this.#fallback = createConfiguration(options.fallback ?? {}, options.root);
  }

  /** Call it when a .looplessrc.json, package.json, tsconfig or .gitignore changes. */
  clearCaches(): void {
    this.#lookups = createLookups();
  }

  configurationFor(entry: string): Configuration {
    return this.#lookups.configuration(path.dirname(entry)) ?? this.#fallback;
  }

  /** What the engine needs to analyse this file. */
  optionsFor(file: string): Options {
    const directory = path.dirname(file);
    const { overrides } = this.#options;
    const { settings } = this.configurationFor(file);
    const library = overrides?.library ?? settings.library ?? "auto";
    const manifest = this.#lookups.manifest(directory) ?? {};
    return {
      filename: file,
      parser: parse,
      library,
      surroundings: surroundingsOf(file, library, manifest, this.#lookups.tsconfig(directory)),
      rules: settings.rules,
      accept: overrides?.accept
        ? [...(settings.accept ?? []), ...overrides.accept]
        : settings.accept,
      only: overrides?.only,
      minimumLevel: overrides?.minimumLevel,
    };
  }

  /** Why linting the root would pass over this file. Pass its text to recognise minified code. */
  whySkipped(file: string, text = ""): SkipReason | undefined {
    return skipByName(file) ?? this.#whyNotReached(file, false) ?? skipByText(text);
  }

  #whyNotReached(entry: string, isDirectory: boolean): SkipReason | undefined {
    const directory = path.dirname(entry);
    const isRootOrAbove = entry === this.#options.root || pathBelow(entry, this.#options.root);
    if (isRootOrAbove || directory === entry) return undefined;
    return (
      this.#whyNotReached(directory, true) ??
      skipInSearch(entry, isDirectory, this.#lookups.gitIgnore(directory)) ??
      this.whyIgnored(entry, isDirectory)
    );
  }

  /** Whether the `ignore` setting leaves this file or directory out. */
  whyIgnored(entry: string, isDirectory: boolean): SkipReason | undefined {
    try {
      return skipByConfiguration(entry, isDirectory, this.configurationFor(entry));
    } catch (error) {
      // A directory under a broken configuration may have a sound one of its own.
      if (isDirectory) return undefined;
      throw error;
    }
  }

  /** The .gitignore rules for the entries of a directory. */
  gitIgnoreIn(directory: string): GitIgnore {
    return this.#lookups.gitIgnore(directory);
  }
}

function createLookups(): Lookups {
  const manifestIn = cachedByDirectory((directory) =>
    readJsonIfPresent(path.join(directory, "package.json")),
  );
  const gitIgnore: DirectoryLookup<GitIgnore> = cachedByDirectory((directory) => {
    const parent = parentOf(directory);
    return (parent === undefined ? GitIgnore.NONE : gitIgnore(parent)).enter(directory);
  });
  return {
    configuration: nearest((directory) => readConfiguration(directory, manifestIn)),
    manifest: nearest(manifestIn),
    tsconfig: nearest(readTsconfig),
    gitIgnore,
  };
}
