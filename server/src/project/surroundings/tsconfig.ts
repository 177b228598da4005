import fs from "node:fs";
import path from "node:path";
import { createFilesMatcher, parseTsconfig, type TsConfigJsonResolved } from "get-tsconfig";
import { cachedByDirectory, parentOf, type DirectoryLookup } from "../files/directories.ts";
import { isJsonObject, readJsonIfPresent } from "../files/json-file.ts";
import { isFile, readSource } from "../files/source-file.ts";

export type CompilerOptions = NonNullable<TsConfigJsonResolved["compilerOptions"]>;

export interface Tsconfig {
  path: string;
  /** With `extends` followed. */
  config: TsConfigJsonResolved;
  /** It is broken, or `extends` cannot be followed, so an option that it lacks may yet be set. */
  isPartial: boolean;
  includes(file: string): boolean;
}

/** get-tsconfig reads only UTF-8, but first asks its cache, for the files that `extends` names too. */
class DecodedFiles extends Map<string, string> {
  override get(key: string): string | undefined {
    const file = /^readFileSync:(.*):utf8$/s.exec(key)?.[1];
    return file === undefined ? super.get(key) : readSource(file).text;
  }
}

const JSCONFIG_DEFAULTS = { allowJs: true, noEmit: true, skipLibCheck: true };

export const isTypeScript = (file: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(file);

export class Tsconfigs {
  readonly #read = cachedByDirectory(readTsconfig);

  /** Each tsconfig.json and jsconfig.json here or above, nearest first. */
  readonly #pathsAbove: DirectoryLookup<string[]> = cachedByDirectory((directory) => {
    const parent = parentOf(directory);
    const own = ["tsconfig.json", "jsconfig.json"].map((name) => path.join(directory, name));
    return [...own.filter(isFile), ...(parent === undefined ? [] : this.#pathsAbove(parent))];
  });

  /** A tsconfig, then all that it refers to. */
  readonly #family = cachedByDirectory((file) => [...this.#withReferences(file, new Set())]);

  /** Such as tsconfig.build.json, which a script names and nothing refers to. */
  readonly #variantsIn = cachedByDirectory((directory) => {
    const names = orNothing(() => fs.readdirSync(directory)) ?? [];
    return names
      .filter((name) => /^tsconfig\..+\.json$/.test(name))
      .flatMap((name) => this.#read(path.join(directory, name)) ?? []);
  });

  /** The nearest tsconfig.json, whatever it includes. */
  nearest(directory: string): Tsconfig | undefined {
    const file = this.#pathsAbove(directory).find((one) => path.basename(one) === "tsconfig.json");
    return file === undefined ? undefined : this.#read(file);
  }

  /** Those that compile the file. It has to suit each. */
  of(file: string): Tsconfig[] {
    const paths = this.#pathsAbove(path.dirname(file));
    for (const head of paths) {
      const including = this.#family(head).filter((one) => one.includes(file));
      // The compiler leaves a file to the referenced project that has it.
      const referenced = including.filter((one) => one.path !== head);
      if (including.length > 0) return referenced.length > 0 ? referenced : including;
    }
    if (paths.length === 0 || !isTypeScript(file)) return [];
    const nearest = this.#family(paths[0]!);
    const variants = this.#variantsIn(path.dirname(paths[0]!));
    const including = variants.filter((one) => one.includes(file));
    if (including.length > 0) return including;
    // It is compiled all the same if an included file imports it.
    const compiling = nearest.filter(({ config }) => config.files?.length !== 0 || config.include);
    return compiling.length > 0 ? compiling : nearest;
  }

  #withReferences(file: string, found: Set<Tsconfig>): Set<Tsconfig> {
    const tsconfig = this.#read(file);
    if (!tsconfig || found.has(tsconfig)) return found;
    found.add(tsconfig);
    for (const reference of [tsconfig.config.references ?? []].flat()) {
      if (typeof reference?.path !== "string") continue;
      const target = path.resolve(path.dirname(file), reference.path);
      this.#withReferences(isFile(target) ? target : path.join(target, "tsconfig.json"), found);
    }
    return found;
  }
}

export function readTsconfig(file: string): Tsconfig | undefined {
  if (!isFile(file)) return undefined;
  const followed = orNothing(() => parseTsconfig(file, new DecodedFiles()));
  // It often extends a package that is not installed yet. Its own options still count.
  const written: TsConfigJsonResolved = followed ?? orNothing(() => readJsonIfPresent(file)) ?? {};
  const compilerOptions = {
    ...(path.basename(file) === "jsconfig.json" ? JSCONFIG_DEFAULTS : {}),
    ...(isJsonObject(written.compilerOptions) ? written.compilerOptions : {}),
  };
  const config = { ...written, compilerOptions };
  const isCaseSensitive = process.platform === "linux";
  const matcher = orNothing(() => createFilesMatcher({ path: file, config }, isCaseSensitive));
  return {
    path: file,
    config,
    isPartial: !followed,
    includes: (source) => orNothing(() => matcher?.(source)) !== undefined,
  };
}

/** A tsconfig is only evidence, and nothing has checked that it is valid. */
function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
