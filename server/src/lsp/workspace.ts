import path from "node:path";
import type { WorkspaceFoldersChangeEvent } from "vscode-languageserver";
import { pathBelow } from "../project/directories.ts";
import { Project } from "../project/project.ts";
import type { EditorSettings } from "./editor-settings.ts";
import { pathOf } from "./uris.ts";

/** The workspace's folders, each a project with the editor's settings for that folder. */
export class Workspace {
  #folders: readonly string[];
  readonly #projectByRoot = new Map<string, Promise<Project>>();

  constructor(
    folderUris: readonly string[],
    private readonly settings: EditorSettings,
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
  }

  /** The innermost one, where folders are nested. */
  folderOf(file: string): string | undefined {
    return this.#folders
      .filter((folder) => pathBelow(folder, file) !== undefined)
      .sort((a, b) => b.length - a.length)[0];
  }

  projectOf(file: string): Promise<Project> {
    return this.projectAt(this.folderOf(file) ?? path.dirname(file));
  }

  projectAt(root: string): Promise<Project> {
    let project = this.#projectByRoot.get(root);
    if (!project) {
      project = this.settings.forFolder(root).then((fallback) => new Project({ root, fallback }));
      this.#projectByRoot.set(root, project);
    }
    return project;
  }
}
