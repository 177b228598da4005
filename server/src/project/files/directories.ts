import fs from "node:fs";
import path from "node:path";

export type DirectoryLookup<T> = (directory: string) => T;

export function parentOf(directory: string): string | undefined {
  const parent = path.dirname(directory);
  return parent === directory ? undefined : parent;
}

/** With links followed. A path that does not exist stays as it is. */
export function realPathOf(entry: string): string {
  try {
    return fs.realpathSync(entry);
  } catch {
    return entry;
  }
}

/** The path from `directory` down to `entry`, with forward slashes; undefined if it is not below. */
export function pathBelow(directory: string, entry: string): string | undefined {
  // `path.relative` is slow, and a search asks this for every file and .gitignore.
  if (path.sep === "/" && entry[directory.length] === "/" && entry.startsWith(directory)) {
    const rest = entry.slice(directory.length + 1);
    if (!/(?:^|\/)\.{0,2}(?:\/|$)/.test(rest)) return rest;
  }
  const relative = path.relative(directory, entry);
  const segments = relative.split(path.sep);
  const isBelow = relative !== "" && segments[0] !== ".." && !path.isAbsolute(relative);
  return isBelow ? segments.join("/") : undefined;
}

/** Remembers failures too, so that a broken file is read once and always gives the same error. */
export function cachedByDirectory<T>(lookUp: DirectoryLookup<T>): DirectoryLookup<T> {
  const outcomes = new Map<string, { value: T } | { error: unknown }>();
  return (directory) => {
    let outcome = outcomes.get(directory);
    if (!outcome) {
      try {
        outcome = { value: lookUp(directory) };
      } catch (error) {
        outcome = { error };
      }
      outcomes.set(directory, outcome);
    }
    if ("error" in outcome) throw outcome.error;
    return outcome.value;
  };
}

/** What `lookUp` finds in a directory, or else in the closest one above it. */
export function nearest<T>(lookUp: DirectoryLookup<T | undefined>): DirectoryLookup<T | undefined> {
  const search: DirectoryLookup<T | undefined> = cachedByDirectory((directory) => {
    const parent = parentOf(directory);
    return lookUp(directory) ?? (parent === undefined ? undefined : search(parent));
  });
  return search;
}
