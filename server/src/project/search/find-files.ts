import fs from "node:fs";
import path from "node:path";
import { FileError, unreadable } from "../files/errors.ts";
import type { Project } from "../project.ts";
import { skipByName, skipByTarget, skipInSearch, type SkipReason } from "./skip-reasons.ts";

export type Found =
  | { kind: "file"; path: string; isNamed: boolean }
  /** Only for a path that was asked for by name. */
  | { kind: "skipped"; path: string; reason: SkipReason }
  /** The path is that of the culprit, which may be a configuration file. */
  | { kind: "error"; path: string; reason: string };

export interface Pattern {
  /** As it was written. */
  text: string;
  /** The folder that all its matches lie in. */
  base: string;
  matches(file: string): boolean;
}

/**
 * The files to lint at or below these absolute paths, each once, in a stable order. It is lazy, so
 * a caller can pause or stop. Like git, it does not follow links to directories, so no cycle can arise.
 */
export function* findFiles(
  project: Project,
  paths: readonly (string | Pattern)[],
): Generator<Found> {
  const search = new Search(project);
  for (const named of paths)
    yield* typeof named === "string" ? search.from(named) : search.matching(named);
  yield* search.linkedFiles();
}

/** Both parts are normal already, and `path.join` would spend most of a search checking that. */
function childOf(directory: string, name: string): string {
  return directory.endsWith(path.sep) ? directory + name : directory + path.sep + name;
}

class Search {
  /** The real paths of the files found, and the messages of the errors reported. */
  private readonly seen = new Set<string>();
  private readonly links: string[] = [];
  private isWanted: (file: string) => boolean = () => true;

  constructor(private readonly project: Project) {}

  *from(named: string): Generator<Found> {
    try {
      const stats = fs.statSync(named);
      const isDirectory = stats.isDirectory();
      if (!isDirectory && !stats.isFile()) throw new FileError(named, "is not a regular file");
      const real = fs.realpathSync(named);
      const reason =
        (isDirectory ? undefined : skipByName(named)) ??
        skipByTarget(named, real) ??
        this.project.whyIgnoredOnTheWay(named, isDirectory);
      if (reason) yield { kind: "skipped", path: named, reason };
      else if (isDirectory) yield* this.directory(named, real);
      else yield* this.file(named, real, true);
    } catch (error) {
      yield* this.failure(named, error);
    }
  }

  /** A search of the pattern's folder, for the files that match or lie in a folder that does. */
  *matching({ base, matches }: Pattern): Generator<Found> {
    if (!fs.existsSync(base)) return;
    this.isWanted = matches;
    for (const found of this.from(base)) if (found.kind !== "skipped") yield found;
    this.isWanted = () => true;
  }

  /** Links come last, so that a file that is also there under its own name is reported by it. */
  *linkedFiles(): Generator<Found> {
    for (const link of this.links) {
      try {
        if (!fs.statSync(link).isFile() || this.project.whyTargetSkipped(link)) continue;
        yield* this.file(link, fs.realpathSync(link), false);
      } catch (error) {
        // Some editors mark an open file with a link that leads nowhere.
        if (fs.existsSync(link)) yield* this.failure(link, error);
      }
    }
  }

  private *directory(directory: string, realDirectory: string): Generator<Found> {
    const gitIgnore = this.project.gitIgnoreIn(directory);
    const entries = fs.readdirSync(directory, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const isDirectory = entry.isDirectory();
      if (!isDirectory && skipByName(entry.name)) continue;
      const child = childOf(directory, entry.name);
      if (!isDirectory && !this.isWanted(child)) continue;
      const realChild = realDirectory === directory ? child : childOf(realDirectory, entry.name);
      try {
        if (skipInSearch(child, isDirectory, gitIgnore)) continue;
        if (this.project.whyIgnored(child, isDirectory)) continue;
        if (isDirectory) yield* this.directory(child, realChild);
        else if (entry.isFile()) yield* this.file(child, realChild, false);
        else if (entry.isSymbolicLink()) this.links.push(child);
      } catch (error) {
        yield* this.failure(child, error);
      }
    }
  }

  private *file(file: string, realFile: string, isNamed: boolean): Generator<Found> {
    // A broken helper module is thus reported once, as a broken configuration is.
    this.project.helperFileFor(file);
    if (this.isNew(realFile)) yield { kind: "file", path: file, isNamed };
  }

  private *failure(entry: string, error: unknown): Generator<Found> {
    const failure = error instanceof FileError ? error : unreadable(entry, error);
    if (this.isNew(failure.message)) {
      yield { kind: "error", path: failure.path, reason: failure.reason };
    }
  }

  private isNew(key: string): boolean {
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    return true;
  }
}
