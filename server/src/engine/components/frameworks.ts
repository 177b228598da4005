import type { Framework, Script } from "../types.ts";

export function frameworkOf(filename: string): Framework | undefined {
  return /\.(vue|svelte|astro)$/i.exec(filename)?.[1]!.toLowerCase() as Framework | undefined;
}

export const isComponent = (filename: string): boolean => !!frameworkOf(filename);

/** The script that stands for the component among the project's files. */
export const mainOf = (scripts: readonly Script[]): Script | undefined =>
  scripts.find(({ role }) => role === "instance") ?? scripts[0];
