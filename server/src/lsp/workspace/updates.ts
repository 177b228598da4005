import fs from "node:fs";
import path from "node:path";
import { setImmediate as letOthersRun, setTimeout as sleep } from "node:timers/promises";
import { FileChangeType, type FileEvent } from "vscode-languageserver";
import { isProjectFile } from "../../project/project-files.ts";
import { holdsCode } from "../../project/search/skip-reasons.ts";
import type { TypedProcess } from "../analysis/typed-process.ts";
import type { DocumentChecker } from "../documents/checker.ts";
import type { Reporter } from "../client/reporter.ts";
import { pathOf } from "../client/uris.ts";
import { entriesOf, type DiskChange } from "./disk-poll.ts";
import type { WorkspaceLint } from "./lint.ts";
import type { Workspace } from "../client/workspace.ts";

/** A checkout or an install arrives as many events. */
const SETTLING_MS = 100;

/** Keeps findings true as the disk and the settings change. */
export class WorkspaceUpdates {
  #changes = new Map<string, FileChangeType>();
  #isEverythingStale = false;
  #isWorking = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly checker: DocumentChecker,
    private readonly lint: WorkspaceLint,
    private readonly reporter: Reporter,
    private readonly typed: TypedProcess,
  ) {
    lint.poll.onChanges = (changes) => this.#take(changes);
  }

  /** Reads the configuration afresh for the open documents alone. */
  refreshOpenDocuments(): void {
    this.workspace.forgetProjects();
    this.checker.scheduleAll();
  }

  refreshEverything(): void {
    this.refreshOpenDocuments();
    this.#isEverythingStale = true;
    void this.#work();
  }

  filesChanged(events: readonly FileEvent[]): void {
    const changes = events.flatMap(({ uri, type }) => {
      const entry = pathOf(uri);
      return entry === undefined ? [] : { entry, type };
    });
    for (const change of changes) this.lint.poll.note(change);
    this.#take(changes);
  }

  #take(changes: readonly DiskChange[]): void {
    let mayAffectOthers = false;
    for (const { entry, type } of changes) {
      // A new folder with a name like chart.js is also reported as changed, which says less.
      const saysLess = type === FileChangeType.Changed && this.#changes.has(entry);
      if (!saysLess) this.#changes.set(entry, type);
      // What appears or goes may be a folder that holds configuration.
      if (type !== FileChangeType.Changed) this.workspace.forgetProjects();
      else this.typed.noteChangeOnDisk(entry);
      mayAffectOthers ||= this.#affectsOthers(entry) || this.checker.hasOpenDocumentBelow(entry);
    }
    if (mayAffectOthers) this.refreshOpenDocuments();
    else this.checker.followChange();
    void this.#work();
  }

  #affectsOthers(file: string): boolean {
    return isProjectFile(file) || this.workspace.isOrHoldsDependency(file);
  }

  async #work(): Promise<void> {
    if (this.#isWorking) return;
    this.#isWorking = true;
    while (this.#isEverythingStale || this.#changes.size > 0) {
      await sleep(SETTLING_MS);
      const [changes, isEverythingStale] = [this.#changes, this.#isEverythingStale];
      this.#changes = new Map();
      this.#isEverythingStale = false;
      if (!this.lint.isOn) continue;
      try {
        for (const [entry, type] of changes) {
          if (type !== FileChangeType.Changed && isRealDirectory(entry)) await this.#follow(entry);
        }
        if (isEverythingStale || (await this.#changesConfiguration(changes.keys()))) {
          await this.lint.updateAll({ isCancelled: () => this.#isEverythingStale });
        } else {
          await this.#update(changes);
        }
      } catch (error) {
        this.reporter.failure("the workspace", error);
      }
    }
    this.#isWorking = false;
  }

  /** The client may never report what is later written to the folders inside a new one. */
  async #follow(directory: string): Promise<void> {
    if (this.workspace.folderAtOrAbove(directory) === undefined) return;
    if (!(await this.#isSearched(directory))) return;
    this.lint.poll.followFolder(directory);
    await letOthersRun();
    for (const entry of entriesOf(directory)) {
      if (entry.isDirectory()) await this.#follow(path.join(directory, entry.name));
    }
  }

  /** A package.json in node_modules or in ignored build output decides nothing. */
  async #changesConfiguration(entries: Iterable<string>): Promise<boolean> {
    for (const entry of entries) {
      if (this.#affectsOthers(entry) && (await this.#isSearched(path.dirname(entry)))) return true;
    }
    return false;
  }

  async #update(changes: ReadonlyMap<string, FileChangeType>): Promise<void> {
    const present: string[] = [];
    const gone = new Set<string>();
    for (const [entry, type] of changes) {
      await letOthersRun();
      if (holdsCode(entry)) await this.lint.updateFile(entry);
      const isDirectory = isRealDirectory(entry);
      if (type === FileChangeType.Changed && !(isDirectory && holdsCode(entry))) continue;
      // A folder that was replaced is both.
      gone.add(entry);
      if (isDirectory && (await this.#isSearched(entry))) present.push(entry);
    }
    await this.lint.updateDirectories(present, gone);
    if (gone.size > 0 || [...changes.keys()].some(holdsCode)) await this.lint.updateTypedFiles();
  }

  async #isSearched(directory: string): Promise<boolean> {
    const folder = this.workspace.folderAtOrAbove(directory);
    if (folder === undefined) return true;
    const project = await this.workspace.projectAt(folder);
    try {
      return project.whyNotReached(directory, true) === undefined;
    } catch {
      // A search names whatever file is broken.
      return true;
    }
  }
}

/** Like the command line, it follows no link to a directory. */
function isRealDirectory(entry: string): boolean {
  try {
    return fs.lstatSync(entry).isDirectory();
  } catch {
    return false;
  }
}
