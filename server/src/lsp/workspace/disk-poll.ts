import fs from "node:fs";
import path from "node:path";
import { FileChangeType } from "vscode-languageserver";
import { isProjectFile } from "../../project/project-files.ts";
import { holdsCode } from "../../project/search/skip-reasons.ts";
import type { Workspace } from "../client/workspace.ts";

/** docs/limits.md states these. The last two hold for each queue in each round. */
const PAUSE_MS = 2000;
const MOST_LOOKS = 250;
const LONGEST_TURN_MS = 10;

/** File systems' clocks tick slowly, so a folder that changed this lately may change again unseen. */
const CLOCK_TICK_MS = 2000;

export interface DiskChange {
  entry: string;
  type: FileChangeType;
}

interface Seen {
  stamp: string | undefined;
  /** Of a folder: its subfolders, code and configuration. */
  names?: Set<string>;
}

type Queue = Map<string, Seen>;

/**
 * Finds the changes that a client does not report, by looking at a few entries at a time. On Linux,
 * VS Code never watches the inner folders of one `mkdir -p` (parcel-bundler/watcher#97).
 */
export class DiskPoll {
  onChanges: (changes: DiskChange[]) => void = () => {};
  /** Folders made since the server started, and their files. They do not wait behind all the others. */
  readonly #young: Queue = new Map();
  readonly #old: Queue = new Map();
  #timer: NodeJS.Timeout | undefined;
  #isStopped = false;

  constructor(private readonly workspace: Pick<Workspace, "folderAtOrAbove">) {}

  /**
   * Follows a file, the folders above it, and their configuration.
   * @param stats From before it was read.
   */
  followFile(file: string, stats: fs.Stats | undefined): void {
    const folder = path.dirname(file);
    if (this.#seen(file)) return;
    this.followFolder(folder);
    this.#seen(folder)?.names?.add(path.basename(file));
    this.#add(this.#young.has(folder), file, { stamp: stats && stampOf(stats) });
  }

  followFolder(folder: string): void {
    if (this.#seen(folder) || this.workspace.folderAtOrAbove(folder) === undefined) return;
    const stats = statsOf(folder);
    if (!stats?.isDirectory()) return;
    const isYoung = stats.birthtimeMs > performance.timeOrigin;
    const names = namesIn(folder);
    this.#add(isYoung, folder, { stamp: stampOf(stats), names });
    for (const name of names) {
      if (isYoung || isProjectFile(name)) this.#followIfSource(path.join(folder, name));
    }
    this.followFolder(path.dirname(folder));
  }

  /** Takes note of a change that is being dealt with, so as not to find it again. */
  note({ entry, type }: DiskChange): void {
    const seen = this.#seen(entry);
    if (type === FileChangeType.Changed && (!seen || seen.names)) return;
    const siblings = this.#seen(path.dirname(entry))?.names;
    if (!seen && !siblings) return;
    this.#forget(entry);
    if (isListed(entry)) siblings?.add(path.basename(entry));
    else siblings?.delete(path.basename(entry));
    this.#followIfSource(entry);
  }

  /** One round, which the timer repeats. */
  look(): DiskChange[] {
    return [this.#young, this.#old].flatMap((queue) => this.#takeTurn(queue));
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#timer);
  }

  #takeTurn(queue: Queue): DiskChange[] {
    const changes: DiskChange[] = [];
    const deadline = performance.now() + LONGEST_TURN_MS;
    let looksLeft = Math.min(queue.size, MOST_LOOKS);
    for (const [entry, seen] of queue) {
      queue.delete(entry);
      if (this.workspace.folderAtOrAbove(entry) !== undefined) {
        queue.set(entry, seen);
        for (const change of changesAt(entry, seen)) {
          this.note(change);
          changes.push(change);
        }
      }
      if (--looksLeft === 0 || performance.now() > deadline) break;
    }
    return changes;
  }

  #followIfSource(entry: string): void {
    const stats = isSource(entry) && !this.#seen(entry) ? statsOf(entry) : undefined;
    if (!stats?.isFile()) return;
    this.#add(this.#young.has(path.dirname(entry)), entry, { stamp: stampOf(stats) });
  }

  #seen(entry: string): Seen | undefined {
    return this.#young.get(entry) ?? this.#old.get(entry);
  }

  #add(isYoung: boolean, entry: string, seen: Seen): void {
    (isYoung ? this.#young : this.#old).set(entry, seen);
    this.#schedule();
  }

  #forget(entry: string): void {
    for (const name of this.#seen(entry)?.names ?? []) this.#forget(path.join(entry, name));
    this.#young.delete(entry);
    this.#old.delete(entry);
  }

  #schedule(): void {
    if (this.#timer || this.#isStopped || this.#young.size + this.#old.size === 0) return;
    this.#timer = setTimeout(() => {
      const changes = this.look();
      this.#timer = undefined;
      this.#schedule();
      if (changes.length > 0) this.onChanges(changes);
    }, PAUSE_MS).unref();
  }
}

function changesAt(entry: string, seen: Seen): DiskChange[] {
  const { Created, Changed, Deleted } = FileChangeType;
  const stats = statsOf(entry);
  if (!stats) return [{ entry, type: Deleted }];
  const { names: before } = seen;
  if (stats.isDirectory() !== !!before) return [{ entry, type: Created }];
  const stamp = stampOf(stats);
  if (stamp !== undefined && stamp === seen.stamp) return [];
  if (!before) return [{ entry, type: Changed }];

  seen.stamp = stamp;
  const now = namesIn(entry);
  const onlyIn = (names: Set<string>, others: Set<string>, type: FileChangeType): DiskChange[] =>
    [...names]
      .filter((name) => !others.has(name))
      .map((name) => ({ entry: path.join(entry, name), type }));
  seen.names = now;
  return [...onlyIn(before, now, Deleted), ...onlyIn(now, before, Created)];
}

/** Undefined where it cannot be trusted yet. */
function stampOf(stats: fs.Stats): string | undefined {
  if (stats.isDirectory() && Math.abs(Date.now() - stats.ctimeMs) < CLOCK_TICK_MS) return undefined;
  return `${stats.ctimeMs} ${stats.mtimeMs} ${stats.size}`;
}

const isSource = (file: string): boolean => holdsCode(file) || isProjectFile(file);

/** Undefined for what is gone or out of reach. */
export function statsOf(entry: string): fs.Stats | undefined {
  try {
    return fs.statSync(entry, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Whether `namesIn` its folder has it. */
function isListed(entry: string): boolean {
  try {
    return fs.lstatSync(entry).isDirectory() || isSource(entry);
  } catch {
    return false;
  }
}

function namesIn(folder: string): Set<string> {
  const entries = entriesOf(folder).filter((one) => one.isDirectory() || isSource(one.name));
  return new Set(entries.map(({ name }) => name));
}

/** A search says why a folder cannot be read. */
export function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
