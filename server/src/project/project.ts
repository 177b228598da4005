import path from "node:path";
import { frameworkOf, isComponent, mainOf } from "../engine/components/frameworks.ts";
import { once } from "../engine/decline.ts";
import type { FormatOptions } from "../engine/index.ts";
import type { Options, Surroundings } from "../engine/types.ts";
import { readMarkup } from "./components/markup.ts";
import {
  createConfiguration,
  readConfiguration,
  readNamedConfiguration,
  type Configuration,
} from "./configuration/configuration.ts";
import {
  cachedByDirectory,
  nearest,
  parentOf,
  pathBelow,
  realPathOf,
  type DirectoryLookup,
} from "./files/directories.ts";
import { format } from "./formatting/formatter.ts";
import { FormatterSettings } from "./formatting/settings.ts";
import { Neighbourhoods, type NewModule } from "./neighbours/neighbours.ts";
import { GitIgnore } from "./search/gitignore.ts";
import { helperModuleFor, type Importer } from "./helper-modules/import-path.ts";
import { readHelperFile, type HelperFile } from "./helper-modules/read.ts";
import { readJsonIfPresent, type JsonObject } from "./files/json-file.ts";
import { parse } from "./parsing/parser.ts";
import { isLibraryChoice, type Settings } from "./configuration/settings.ts";
import {
  skipByConfiguration,
  skipByName,
  skipByText,
  skipInSearch,
} from "./search/skip-reasons.ts";
import type { SkipReason } from "./search/skip-reasons.ts";
import { isFile, readEvidence, readTextIfPresent } from "./files/source-file.ts";
import { ScriptFinder } from "./surroundings/scripts.ts";
import { surroundingsOf } from "./surroundings/surroundings.ts";
import { Packages } from "./surroundings/packages.ts";
import { Tsconfigs, type Tsconfig } from "./surroundings/tsconfig.ts";

/** Plain data, so that another process can be given the same. */
export interface ProjectOptions {
  /** The workspace folder, or the working directory. */
  root: string;
  /** The editor's settings. They apply where no configuration file does. */
  fallback?: Settings;
  /** Applies to every file, in place of the nearest configuration. */
  configurationFile?: string;
  /** The command line's flags. They win over any configuration, but `accept` adds to it. */
  overrides?: Pick<Settings, "library" | "types"> &
    Pick<Options, "only" | "minimumLevel" | "accept">;
}

/** What decides how the compiler reads a file. */
export interface Home {
  /** The one that includes it, or else the nearest. */
  tsconfig?: string;
  isIncluded: boolean;
  /** Of its workspace. */
  root: string;
  /** The project's own version of TypeScript. */
  typescript?: string;
  /** It has the preview of TypeScript 7 as well, which is strict by default. */
  hasPreview?: boolean;
}

interface Lookups {
  configuration: DirectoryLookup<Configuration | undefined>;
  manifest: DirectoryLookup<JsonObject | undefined>;
  tsconfigs: Tsconfigs;
  packages: Packages;
  gitIgnore: DirectoryLookup<GitIgnore>;
  scripts: ScriptFinder;
  formatting: FormatterSettings;
  packageRoot: DirectoryLookup<string | undefined>;
}

/**
 * Decides how each file is linted, for every front end alike. Paths are absolute, and need not
 * exist. Any question may throw a `FileError` that names a broken configuration, helper module or
 * package.json.
 */
export class Project {
  readonly #options: ProjectOptions;
  readonly #fallback: Configuration;
  #lookups: Lookups;
  #neighbourhoods = this.#createNeighbourhoods();

  constructor(options: ProjectOptions) {
    this.#options = options;
    this.#fallback = createConfiguration(options.fallback ?? {}, options.root);
    this.#lookups = createLookups(options);
  }

  get options(): ProjectOptions {
    return this.#options;
  }

  /** Call it when a file that `isProjectFile` names changes. */
  clearCaches(): void {
    this.#lookups = createLookups(this.#options);
    this.#neighbourhoods = this.#createNeighbourhoods();
  }

  configurationFor(entry: string): Configuration {
    return this.#lookups.configuration(path.dirname(entry)) ?? this.#fallback;
  }

  /** Throws now if the configuration or helper module that the command line names is unusable. */
  checkOverrides(): void {
    const { root, configurationFile, overrides } = this.#options;
    if (configurationFile) this.#lookups.configuration(root);
    if (overrides?.library) this.#helperFile(overrides.library, root, "--library");
  }

  /** The module that this file's `library` names, if it names one. */
  helperFileFor(file: string): HelperFile | undefined {
    const { root, overrides } = this.#options;
    if (overrides?.library) return this.#helperFile(overrides.library, root, "--library");
    const { settings, directory, file: origin } = this.configurationFor(file);
    return this.#helperFile(
      settings.library ?? "auto",
      directory,
      origin ?? "the editor's setting",
    );
  }

  #helperFile(library: string, directory: string, namedBy: string): HelperFile | undefined {
    if (isLibraryChoice(library)) return undefined;
    return readHelperFile(path.resolve(directory, library), namedBy);
  }

  #helperModuleFor(file: string, text: string | undefined): Options["helperModule"] {
    const helpers = this.helperFileFor(file);
    if (!helpers || helpers.path === file) return undefined;
    const manifest = this.manifestIn(path.dirname(helpers.path));
    return helperModuleFor({ ...helpers, manifest }, () =>
      this.#importerAt(file, text ?? readTextIfPresent(file) ?? ""),
    );
  }

  #importerAt(file: string, text: string): Importer {
    const compilerOptions = this.#lookups.tsconfigs.of(file)[0]?.config.compilerOptions ?? {};
    return { path: file, text, manifest: this.manifestIn(path.dirname(file)), compilerOptions };
  }

  #createNeighbourhoods(): Neighbourhoods {
    return new Neighbourhoods({
      packageOf: (file) => this.packageOf(file),
      importerAt: (file, text) => this.#importerAt(file, text),
      tsconfigOf: (file) => this.#lookups.tsconfigs.of(file)[0],
      gitIgnoreIn: (directory) => this.gitIgnoreIn(directory),
    });
  }

  /** The folder of the nearest package.json, or else the root, for a file below that. */
  packageOf(file: string): string | undefined {
    const { root } = this.#options;
    return (
      this.#lookups.packageRoot(path.dirname(file)) ?? (pathBelow(root, file) ? root : undefined)
    );
  }

  /** The nearest package.json, or an empty one. */
  manifestIn(directory: string): JsonObject {
    return this.#lookups.manifest(directory) ?? {};
  }

  /** The nearest tsconfig.json. */
  tsconfigIn(directory: string): Tsconfig | undefined {
    return this.#lookups.tsconfigs.nearest(directory);
  }

  /** The compiler cannot read a component. */
  hasTypes(file: string): boolean {
    if (isComponent(file)) return false;
    return (this.#options.overrides?.types ?? this.configurationFor(file).settings.types) !== "off";
  }

  homeOf(file: string): Home {
    const { tsconfigs, packages } = this.#lookups;
    const [own] = tsconfigs.of(file);
    const tsconfig = (own ?? tsconfigs.nearest(path.dirname(file)))?.path;
    const directory = path.dirname(tsconfig ?? file);
    const typescript = tsconfig && packages.versionsIn(directory).typescript;
    return {
      tsconfig,
      isIncluded: !!own,
      root: packages.rootOf(directory),
      typescript,
      hasPreview: !!tsconfig && packages.has("@typescript/native-preview", directory),
    };
  }

  surroundingsOf(file: string, library: Options["library"], text?: string): Surroundings {
    const { tsconfigs, packages } = this.#lookups;
    const manifest = this.manifestIn(path.dirname(file));
    return surroundingsOf(file, library, {
      manifest,
      tsconfigs: tsconfigs.of(file),
      packages,
      text,
    });
  }

  formattingOf(file: string): FormatOptions {
    const { formatting, packages } = this.#lookups;
    return formatting.of(file, packages.versionOf("prettier", path.dirname(file)));
  }

  /**
   * What the engine needs to analyse this file.
   * @param text Its imports show how to spell a helper module's path. By default, the saved text.
   * @param toCreate Gives a helper module that the caller would create, if the package has none.
   */
  optionsFor(file: string, text?: string, toCreate?: () => NewModule | undefined): Options {
    const framework = frameworkOf(file);
    if (!framework) return this.#optionsAs(file, file, text, toCreate);
    const whole = text ?? readEvidence(file) ?? "";
    const main = mainOf(readMarkup(whole, framework).scripts);
    const code = main ? whole.slice(main.start, main.end) : "";
    const options = this.#optionsAs(file, file + (main?.extension ?? ".js"), code, toCreate);
    return { ...options, markupReader: readMarkup };
  }

  /** @param source The file itself, or for a component the file that its main script would be. */
  #optionsAs(
    file: string,
    source: string,
    text?: string,
    toCreate?: () => NewModule | undefined,
  ): Options {
    const { overrides } = this.#options;
    const { settings } = this.configurationFor(file);
    const chosen = overrides?.library ?? settings.library ?? "auto";
    const library = isLibraryChoice(chosen) ? chosen : "inline";
    const surroundings = this.surroundingsOf(source, library, text);
    if (source !== file) Object.assign(surroundings, asBundled(surroundings));
    surroundings.formatting = once(() => this.formattingOf(file));
    return {
      filename: file,
      parser: parse,
      formatter: format,
      library,
      helperModule: surroundings.compiler?.needsImportEquals
        ? undefined
        : this.#helperModuleFor(source, text),
      surroundings,
      scripts: source === file ? this.#lookups.scripts.around(file) : undefined,
      // Whoever names `inline` wants helpers in the file.
      neighbours:
        chosen === "inline"
          ? undefined
          : this.#neighbourhoods.around(source, text ?? readEvidence(file) ?? "", toCreate),
      rules: settings.rules,
      accept: overrides?.accept
        ? [...(settings.accept ?? []), ...overrides.accept]
        : settings.accept,
      only: overrides?.only,
      minimumLevel: overrides?.minimumLevel,
    };
  }

  /** Why linting the root would pass over this file. Pass its text to recognise minified or generated code. */
  whySkipped(file: string, text = ""): SkipReason | undefined {
    return (
      skipByName(file) ??
      this.whyNotReached(file, false) ??
      this.whyTargetSkipped(file) ??
      skipByText(text)
    );
  }

  /** Why a file is passed over for where it really is, if links lead to it. */
  whyTargetSkipped(file: string): SkipReason | undefined {
    const real = realPathOf(file);
    const isUnderLinkedRoot = (): boolean =>
      pathBelow(this.#options.root, file) === pathBelow(realPathOf(this.#options.root), real) &&
      pathBelow(this.#options.root, file) !== undefined;
    if (real === file || isUnderLinkedRoot()) return undefined;
    const reason = this.whyNotReached(real, false);
    return reason && `it links to ${real}, and ${reason}`;
  }

  /** Why a search from the root would never come to this file or directory. */
  whyNotReached(entry: string, isDirectory: boolean): SkipReason | undefined {
    const directory = path.dirname(entry);
    const isRootOrAbove = entry === this.#options.root || pathBelow(entry, this.#options.root);
    if (isRootOrAbove || directory === entry) return undefined;
    return (
      this.whyNotReached(directory, true) ??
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

  /** The same for a path that is named: a search would stop at an ignored folder above it. */
  whyIgnoredOnTheWay(entry: string, isDirectory: boolean): SkipReason | undefined {
    const directory = path.dirname(entry);
    const { root } = this.#options;
    const isSearched = directory !== entry && directory !== root && !pathBelow(directory, root);
    return (
      (isSearched ? this.whyIgnoredOnTheWay(directory, true) : undefined) ??
      this.whyIgnored(entry, isDirectory)
    );
  }

  /** The .gitignore rules for the entries of a directory. */
  gitIgnoreIn(directory: string): GitIgnore {
    return this.#lookups.gitIgnore(directory);
  }
}

/** A bundler loads a component, whatever package.json and the tsconfig say of modules. */
function asBundled({ compiler }: Surroundings): Partial<Surroundings> {
  const isForRequire = compiler?.loader === "require";
  return {
    moduleSystem: "esm",
    compiler: isForRequire
      ? { ...compiler, loader: "bundler", needsImportEquals: false }
      : compiler,
  };
}

function createLookups({ root, configurationFile }: ProjectOptions): Lookups {
  const manifestIn = cachedByDirectory((directory) =>
    readJsonIfPresent(path.join(directory, "package.json")),
  );
  const gitIgnore: DirectoryLookup<GitIgnore> = cachedByDirectory((directory) => {
    const parent = parentOf(directory);
    return (parent === undefined ? GitIgnore.NONE : gitIgnore(parent)).enter(directory);
  });
  const named = cachedByDirectory((file) => readNamedConfiguration(file, root));
  return {
    configuration: configurationFile
      ? () => named(configurationFile)
      : nearest((directory) => readConfiguration(directory, manifestIn)),
    manifest: nearest(manifestIn),
    tsconfigs: new Tsconfigs(),
    packages: new Packages(),
    gitIgnore,
    scripts: new ScriptFinder(),
    formatting: new FormatterSettings(),
    packageRoot: nearest((directory) =>
      isFile(path.join(directory, "package.json")) ? directory : undefined,
    ),
  };
}
