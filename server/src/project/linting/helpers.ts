/** A file's helpers, where a fix may put them into a module. */
import { editsToImportHelpers } from "../../engine/adopt.ts";
import type { Options } from "../../engine/index.ts";
import { applyEdits } from "../../engine/rewrite/edits.ts";
import { cachedByDirectory, type DirectoryLookup } from "../files/directories.ts";
import { newModuleFor } from "../helper-modules/create.ts";
import type { NewModule } from "../neighbours/neighbours.ts";
import { Project } from "../project.ts";

const planned = new WeakMap<Project, DirectoryLookup<NewModule | undefined>>();

/** Gives the module that a fix in this file would create. It is the same for a whole package. */
export function plannedModuleFor(project: Project, file: string): () => NewModule | undefined {
  if (!planned.has(project))
    planned.set(
      project,
      cachedByDirectory((root) => newModuleFor(project, root)),
    );
  return () => {
    const root = project.packageOf(file);
    return root === undefined ? undefined : planned.get(project)!(root);
  };
}

/** The module that this text imports, if that does not exist yet. */
export function missingModuleIn(
  text: string,
  options: Options,
  toCreate: () => NewModule | undefined,
): NewModule | undefined {
  const module = text.includes("loopless") ? options.neighbours?.helperModule() : undefined;
  return module?.isMissing && text.includes(module.specifier) ? toCreate() : undefined;
}

/** The text with imports in place of pasted helpers, unless that adds a type error. */
export function withImportedHelpers(text: string, options: Options): string {
  const edits = editsToImportHelpers(text, options);
  return edits.length === 0 || options.types?.errorAddedBy(text, edits)
    ? text
    : applyEdits(text, edits);
}
