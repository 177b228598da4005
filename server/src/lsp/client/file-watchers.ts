import { DidChangeWatchedFilesNotification, WatchKind } from "vscode-languageserver";
import type { Connection, Disposable, FileSystemWatcher } from "vscode-languageserver";
import { PROJECT_FILE_PATTERNS } from "../../project/project-files.ts";
import { ancestorsOf } from "./ancestors.ts";
import type { ClientFeatures } from "./features.ts";
import { uriOf } from "./uris.ts";

const PROJECT_FILES = `{${PROJECT_FILE_PATTERNS.join(",")}}`;

const IN_WORKSPACE: FileSystemWatcher[] = [
  { globPattern: `**/${PROJECT_FILES}`, kind: WatchKind.Change },
  { globPattern: "**/*.{js,jsx,cjs,mjs,ts,tsx,cts,mts,vue,svelte,astro}", kind: WatchKind.Change },
  // A folder that is moved or deleted is reported alone, and may have any name.
  { globPattern: "**/*", kind: WatchKind.Create | WatchKind.Delete },
];

/** Asks the client to report each change on disk that can alter a finding. */
export class FileWatchers {
  #aboveFolders: Promise<Disposable> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly features: ClientFeatures,
  ) {}

  async watchWorkspace(): Promise<void> {
    if (this.features.watchesFiles) await this.#register(IN_WORKSPACE);
  }

  /** One package of a monorepo may be open alone, with its configuration further up. */
  async watchAbove(folders: readonly string[]): Promise<void> {
    if (!this.features.watchesOutsideFolders) return;
    const watchers = [...new Set(folders.flatMap(ancestorsOf))].map((directory) => ({
      globPattern: { baseUri: uriOf(directory), pattern: PROJECT_FILES },
    }));
    const previous = this.#aboveFolders;
    this.#aboveFolders = this.#register(watchers);
    const [, replaced] = await Promise.all([this.#aboveFolders, previous]);
    replaced?.dispose();
  }

  #register(watchers: FileSystemWatcher[]): Promise<Disposable> {
    return this.connection.client.register(DidChangeWatchedFilesNotification.type, { watchers });
  }
}
