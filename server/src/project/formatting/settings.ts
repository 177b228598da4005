/** The options that a project gives its formatter. They are only evidence: what cannot be read shows nothing. */
import path from "node:path";
import fs from "node:fs";
import ignore from "ignore";
import type { FormatOptions } from "../../engine/index.ts";
import { isBefore } from "../../engine/libraries/versions.ts";
import {
  cachedByDirectory,
  nearest,
  parentOf,
  pathBelow,
  type DirectoryLookup,
} from "../files/directories.ts";
import { readEvidence } from "../files/source-file.ts";
import { BIOME_FILES, readBiome } from "./biome.ts";
import { readEditorConfig } from "./editor-config.ts";
import { validOptions, type Opinion } from "./options.ts";
import { PRETTIER_FILES, readPrettier } from "./prettier.ts";

export const FORMATTER_FILES = [
  ...PRETTIER_FILES,
  ...BIOME_FILES,
  ".editorconfig",
  ".prettierignore",
];

const PRETTIER_DEFAULTS: FormatOptions = {
  printWidth: 80,
  tabWidth: 2,
  useTabs: false,
  semi: true,
  singleQuote: false,
  bracketSpacing: true,
  arrowParens: "always",
  trailingComma: "all",
  quoteProps: "as-needed",
};

export class FormatterSettings {
  readonly #namesIn = cachedByDirectory((directory): string[] => {
    try {
      return fs
        .readdirSync(directory)
        .filter((name) => name === "package.json" || FORMATTER_FILES.includes(name));
    } catch {
      return [];
    }
  });

  readonly #formatter = nearest((directory) => {
    const names = this.#namesIn(directory);
    const prettier = readPrettier(directory, names);
    const opinion = prettier?.opinion ?? readBiome(directory, names);
    return opinion && { directory, opinion, isComplete: prettier?.isComplete ?? true };
  });

  /** Nearest last. */
  readonly #editorConfigs: DirectoryLookup<{ directory: string; opinion: Opinion }[]> =
    cachedByDirectory((directory) => {
      const own = this.#namesIn(directory).includes(".editorconfig")
        ? readEditorConfig(directory)
        : undefined;
      const parent = own?.isRoot ? undefined : parentOf(directory);
      return [
        ...(parent ? this.#editorConfigs(parent) : []),
        ...(own ? [{ directory, opinion: own.opinion }] : []),
      ];
    });

  readonly #ignoredIn = cachedByDirectory((directory) =>
    ignore({ allowRelativePaths: true }).add(
      readEvidence(path.join(directory, ".prettierignore")) ?? "",
    ),
  );

  /** @param prettier The project's version of it. */
  of(file: string, prettier?: string): FormatOptions {
    const from = (directory: string): string => pathBelow(directory, file)!;
    const shared = this.#editorConfigs(path.dirname(file)).map(({ directory, opinion }) =>
      opinion(from(directory)),
    );
    const found = this.#formatter(path.dirname(file));
    const isIgnored = found && this.#ignoredIn(found.directory).ignores(from(found.directory));
    const own = found && !isIgnored ? found.opinion(from(found.directory)) : undefined;
    const older = prettier && isBefore(prettier, "3.0.0") ? { trailingComma: "es5" } : {};
    const defaults = own && found!.isComplete ? { ...PRETTIER_DEFAULTS, ...older } : {};
    return Object.assign(defaults, ...[...shared, own].map(validOptions));
  }
}
