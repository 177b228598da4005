/** What the package.json files at and above a directory declare, and what is installed there. */
import fs from "node:fs";
import path from "node:path";
import { isBefore } from "../../engine/libraries/versions.ts";
import { LIBRARY_NAMES, type LibraryName } from "../../engine/types.ts";
import { cachedByDirectory, parentOf, realPathOf } from "../files/directories.ts";
import type { DirectoryLookup } from "../files/directories.ts";
import { readJsonIfPresent, valueAt, type JsonObject } from "../files/json-file.ts";
import { readEvidence } from "../files/source-file.ts";
import { editionOfBrowsersIn } from "./browsers.ts";
import { editionOfNodeRange, lowestIn, oldest } from "./ecma-version.ts";
import { parseYaml } from "./yaml.ts";

export const CATALOG_FILES = ["pnpm-workspace.yaml", ".yarnrc.yml"];

const VERSIONED = [...LIBRARY_NAMES.filter((name) => name !== "inline"), "typescript"];
const DEPENDENCY_FIELDS = ["dependencies", "peerDependencies", "devDependencies"];

/** All of this is only evidence: a file that is broken shows nothing. */
export class Packages {
  readonly #manifestIn = cachedByDirectory((directory) => {
    try {
      return readJsonIfPresent(path.join(directory, "package.json"));
    } catch {
      return undefined;
    }
  });

  /** The directory and those above it, as far as the root of its workspace or repository. */
  readonly #lineage: DirectoryLookup<string[]> = cachedByDirectory((directory) => {
    const parent = parentOf(directory);
    const isRoot =
      parent === undefined ||
      this.#manifestIn(directory)?.workspaces !== undefined ||
      ["pnpm-workspace.yaml", ".git"].some((name) => fs.existsSync(path.join(directory, name)));
    return isRoot ? [directory] : [directory, ...this.#lineage(parent)];
  });

  readonly #browsersIn = cachedByDirectory((directory) =>
    editionOfBrowsersIn(directory, this.#manifestIn(directory)),
  );

  readonly #catalogsIn = cachedByDirectory((directory): unknown[] => {
    const manifest = this.#manifestIn(directory);
    const texts = CATALOG_FILES.flatMap((name) => readEvidence(path.join(directory, name)) ?? []);
    return [manifest, manifest?.workspaces, ...texts.map((text) => parseYaml(text))];
  });

  /** The node_modules folders that Node would search, nearest first. */
  readonly #moduleFolders: DirectoryLookup<string[]> = cachedByDirectory((directory) => {
    const parent = parentOf(directory);
    const own = path.join(directory, "node_modules");
    return [...(fs.existsSync(own) ? [own] : []), ...(parent ? this.#moduleFolders(parent) : [])];
  });

  /** Node looks for packages from where a file really is. */
  readonly #realPath = cachedByDirectory(realPathOf);

  /** The edition of the oldest runtime that `engines.node` or browserslist names. */
  readonly runtimeIn = cachedByDirectory((directory) => {
    const node = (above: string): number | undefined =>
      editionOfNodeRange(valueAt(this.#manifestIn(above), "engines", "node"));
    return oldest(this.#first(directory, node), this.#first(directory, this.#browsersIn));
  });

  /** The versions of the libraries, and of the compiler. */
  readonly versionsIn = cachedByDirectory(
    (directory): Partial<Record<LibraryName | "typescript", string>> =>
      Object.fromEntries(VERSIONED.map((name) => [name, this.versionOf(name, directory)])),
  );

  /** The installed version, else the lowest that the declared range allows. */
  versionOf(name: string, directory: string): string | undefined {
    const installed = this.#installed(name, directory);
    if (installed) {
      // An alias can put any package under this name.
      const isOther = installed.name !== undefined && installed.name !== name;
      return isOther ? undefined : /^\d+\.\d+\.\d+/.exec(String(installed.version))?.[0];
    }
    const lowest = this.#declared(name, directory).map((range) =>
      lowestIn(this.#plainRange(name, range, directory)),
    );
    return lowest.includes(undefined) ? undefined : lowest.toSorted(byVersion)[0];
  }

  /** The root of the workspace or repository, or of the file system. */
  rootOf(directory: string): string {
    return this.#lineage(directory).at(-1)!;
  }

  isInstalled(name: string, directory: string): boolean {
    return this.#installed(name, directory) !== undefined;
  }

  /** Whether it is installed, or will be. */
  has(name: string, directory: string): boolean {
    return this.isInstalled(name, directory) || this.#declared(name, directory).length > 0;
  }

  #installed(name: string, directory: string): JsonObject | undefined {
    for (const folder of this.#moduleFolders(this.#realPath(directory))) {
      const manifest = this.#manifestIn(folder + path.sep + name);
      if (manifest) return manifest;
    }
    return undefined;
  }

  /** A package may be a peer with one range and a devDependency with another. */
  #declared(name: string, directory: string): string[] {
    const rangesIn = (above: string): string[] | undefined => {
      const manifest = this.#manifestIn(above);
      const ranges = DEPENDENCY_FIELDS.map((field) => valueAt(manifest, field, name)).filter(
        (range) => typeof range === "string",
      );
      return ranges.length > 0 ? ranges : undefined;
    };
    return this.#first(directory, rangesIn) ?? [];
  }

  /** Follows `catalog:`, and an alias for the same package. `workspace:` is the user's own code. */
  #plainRange(name: string, range: string, directory: string): string {
    const catalog = /^catalog:(.*)/.exec(range)?.[1]?.trim();
    const listedIn = (holder: unknown): unknown =>
      valueAt(holder, "catalogs", catalog || "default", name) ??
      (!catalog || catalog === "default" ? valueAt(holder, "catalog", name) : undefined);
    const listed =
      catalog === undefined
        ? range
        : this.#first(directory, (above) => this.#catalogsIn(above).map(listedIn).find(Boolean));
    return String(listed).replace(`npm:${name}@`, "");
  }

  #first<T>(directory: string, lookUp: DirectoryLookup<T | undefined>): T | undefined {
    for (const above of this.#lineage(directory)) {
      const found = lookUp(above);
      if (found !== undefined) return found;
    }
    return undefined;
  }
}

const byVersion = (a?: string, b?: string): number => (isBefore(a!, b!) ? -1 : 1);
