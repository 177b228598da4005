import path from "node:path";
import type { WorkspaceFoldersChangeEvent } from "vscode-languageserver";
import { pathBelow } from "../../project/files/directories.ts";
import type { Project } from "../../project/project.ts";
import { isLibraryChoice } from "../../project/configuration/settings.ts";
import type { EditorSettings } from "./settings.ts";
import { pathOf } from "./uris.ts";

/** The workspace's folders, each a project with the editor's settings for that folder. */
export class Workspace {
  #folders: readonly string[];
  readonly #projectByRoot = new Map<string, Promise<Project>>();
  /** Helper modules, and whatever else stopped a search. A change to one affects other files. */
  readonly #dependencies = new Set<string>();

  constructor(
    folderUris: readonly string[],
    private readonly settings: EditorSettings,
    private readonly onForget: () => void,
  ) {
    this.#folders = folderUris.flatMap((uri) => pathOf(uri) ?? []);
  }

  get folders(): readonly string[] {
    return this.#folders;
  }

  changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const gone = removed.map(({ uri }) => pathOf(uri));
    const kept = this.#folders.filter((folder) => !gone.includes(folder));
    this.#folders = [...kept, ...added.flatMap(({ uri }) => pathOf(uri) ?? [])];
  }

  /** Settings and configuration files are read afresh when they are next needed. */
  forgetProjects(): void {
    this.#projectByRoot.clear();
    this.onForget();
  }

  /** Remembers the module that this file's `library` names, even if it is missing. @throws FileError */
  noteHelperModuleOf(project: Project, file: string): void {
    const { settings, directory } = project.configurationFor(file);
    if (settings.library === undefined || isLibraryChoice(settings.library)) return;
    this.noteDependency(path.resolve(directory, settings.library));
  }

  noteDependency(file: string): void {
    this.#dependencies.add(file);
  }

  isOrHoldsDependency(entry: string): boolean {
    return [...this.#dependencies].some((file) => file === entry || pathBelow(entry, file));
  }

  /** The innermost one, where folders are nested. */
  folderOf(file: string): string | undefined {
    return this.#folders
      .filter((folder) => pathBelow(folder, file) !== undefined)
      .sort((a, b) => b.length - a.length)[0];
  }

  folderAtOrAbove(directory: string): string | undefined {
    return this.#folders.includes(directory) ? directory : this.folderOf(directory);
  }

  projectOf(file: string): Promise<Project> {
    return this.projectAt(this.folderOf(file) ?? path.dirname(file));
  }

  projectAt(root: string): Promise<Project> {
    let project = this.#projectByRoot.get(root);
    if (!project) {
      project = this.settings.projectAt(root);
      this.#projectByRoot.set(root, project);
    }
    return project;
  }
}
