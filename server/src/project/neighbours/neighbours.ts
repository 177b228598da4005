/** What the other files of a package offer to one of them: its own functions, its habits, and its helper module. */
import path from "node:path";
import { createPathsMatcher } from "get-tsconfig";
import { once } from "../../engine/decline.ts";
import { libraryOf } from "../../engine/libraries/imports.ts";
import type { Neighbours } from "../../engine/types.ts";
import type { HelperModule, OwnFunction } from "../../engine/index.ts";
import { HELPER_MODULE_HEADER, readHelperModule } from "../../engine/libraries/helper-module.ts";
import { mayHaveOwnFunctions } from "../../engine/own-functions.ts";
import type { DirectoryLookup } from "../files/directories.ts";
import { readEvidence } from "../files/source-file.ts";
import { pathToImport, type Importer } from "../helper-modules/import-path.ts";
import { parse } from "../parsing/parser.ts";
import { GitIgnore } from "../search/gitignore.ts";
import { isTypeScript, type Tsconfig } from "../surroundings/tsconfig.ts";
import { habitAmong } from "./habits.ts";
import { factsOf, fileAt } from "./modules.ts";
import { importableFunctions } from "./own-imports.ts";
import { surveyOf, type Survey } from "./survey.ts";

/** A helper module that a fix would create. */
export interface NewModule {
  path: string;
  source: string;
}

/** What it needs of the project. */
export interface Ground {
  /** Of the nearest package.json, or else of the workspace. */
  packageOf(file: string): string | undefined;
  importerAt(file: string, text: string): Importer;
  tsconfigOf(file: string): Tsconfig | undefined;
  gitIgnoreIn: DirectoryLookup<GitIgnore>;
}

/** An editor is not told of every new file. */
const SURVEY_LIFE_MS = 60_000;

/** A run goes through the packages in order. */
const MOST_SURVEYS = 12;

const USUAL_PLACES = ["src", "source", "lib", "."].map((folder) => path.join(folder, "loopless"));

export class Neighbourhoods {
  readonly #surveys = new Map<string, { survey: Survey; madeAt: number }>();

  constructor(private readonly ground: Ground) {}

  /** @param toCreate Gives the module that stands in if the package has none. */
  around(file: string, text: string, toCreate?: () => NewModule | undefined): Neighbours {
    const root = once(() => this.ground.packageOf(file));
    const importer = once(() => this.ground.importerAt(file, text));
    const functions = once(() => [
      ...localFunctions(file, text),
      ...(root() ? this.#imported(root()!, importer()) : []),
    ]);
    return {
      functionsFor: (operation) => functions().filter((one) => one.operation === operation),
      habitOf: (library) =>
        root() === undefined
          ? undefined
          : habitAmong(
              this.#surveyOf(root()!).libraryImports.filter(
                (line) =>
                  libraryOf(line.module) === library &&
                  line.file !== file &&
                  this.#sharesTsconfig(file, line.file),
              ),
              library,
            ),
      helperModule: once(() =>
        root() === undefined ? undefined : this.#helperModule(root()!, importer(), toCreate),
      ),
    };
  }

  /** The module that Loopless wrote for this package. */
  helperFileIn(root: string): string | undefined {
    const isOurs = (file: string | undefined): boolean =>
      !!file && !!readEvidence(file)?.includes(HELPER_MODULE_HEADER);
    const usual = USUAL_PLACES.map((stem) => fileAt(path.join(root, stem))).find(isOurs);
    return (
      usual ??
      this.#surveyOf(root).helperFiles.find(
        (file) => path.parse(file).name === "loopless" && isOurs(file),
      )
    );
  }

  #surveyOf(root: string): Survey {
    const known = this.#surveys.get(root);
    if (known && performance.now() - known.madeAt < SURVEY_LIFE_MS) return known.survey;
    const survey = surveyOf(root, this.ground.gitIgnoreIn);
    if (this.#surveys.size >= MOST_SURVEYS)
      this.#surveys.delete(this.#surveys.keys().next().value!);
    this.#surveys.set(root, { survey, madeAt: performance.now() });
    return survey;
  }

  #sharesTsconfig(importer: string, other: string): boolean {
    const own = this.ground.tsconfigOf(importer);
    return (
      !own ||
      !isTypeScript(importer) ||
      own.includes(other) ||
      (!own.includes(importer) && own === this.ground.tsconfigOf(other))
    );
  }

  #imported(root: string, importer: Importer): OwnFunction[] {
    const tsconfig = this.ground.tsconfigOf(importer.path);
    const survey = this.#surveyOf(root);
    const aliases = once(() => aliasesOf(tsconfig));
    return importableFunctions({
      importer,
      root,
      survey: {
        ...survey,
        helperFiles: survey.helperFiles.filter((file) => path.parse(file).name !== "loopless"),
      },
      sharesTsconfig: (other) => this.#sharesTsconfig(importer.path, other),
      aliased: (specifier) => aliases()?.(specifier) ?? [],
    });
  }

  #helperModule(
    root: string,
    importer: Importer,
    toCreate?: () => NewModule | undefined,
  ): HelperModule | undefined {
    const existing = this.helperFileIn(root);
    const made = existing ? { path: existing, source: readEvidence(existing) ?? "" } : toCreate?.();
    if (!made || made.path === importer.path || !this.#sharesTsconfig(importer.path, made.path))
      return undefined;
    const read = readModule(made);
    const specifier = pathToImport(
      { path: made.path, text: made.source, manifest: importer.manifest },
      importer,
    );
    return specifier && "exports" in read
      ? { ...read, specifier, isMissing: !existing }
      : undefined;
  }
}

let lastRead: (NewModule & { read: ReturnType<typeof readHelperModule> }) | undefined;

function readModule(module: NewModule): ReturnType<typeof readHelperModule> {
  if (lastRead?.source !== module.source || lastRead.path !== module.path)
    lastRead = { ...module, read: readHelperModule(module.source, module.path, parse) };
  return lastRead.read;
}

function localFunctions(file: string, text: string): OwnFunction[] {
  const functions = mayHaveOwnFunctions(text) ? (factsOf(file, text)?.functions ?? []) : [];
  return functions.filter(({ isReady }) => isReady);
}

function aliasesOf(tsconfig: Tsconfig | undefined): ((specifier: string) => string[]) | null {
  try {
    return tsconfig ? createPathsMatcher(tsconfig) : null;
  } catch {
    return null;
  }
}
