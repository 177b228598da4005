/** The compiler's view of the files: a program for each unit, no larger than the questions need. */
import type {
  API,
  CreateSnapshotParams,
  Program,
  Snapshot,
  SyntheticProjectId,
} from "typescript/sync";
import type { SourceFile } from "typescript/ast";
import type { Unit } from "./units.ts";

export interface Loaded {
  program: Program;
  source: SourceFile;
}

interface Entry {
  id: SyntheticProjectId;
  roots: Set<string>;
  growths: number;
}

/** Each holds a checker. A run goes through the files in order, so an old one is seldom needed again. */
const MOST_PROGRAMS = 8;

/** A program that has had to grow this often is likely to again, so it then takes the whole unit. */
const MOST_GROWTHS = 8;

export class Programs {
  #snapshot: Snapshot;
  /** The one that was used last comes last. */
  readonly #entries = new Map<Unit, Entry>();
  readonly #expected = new Map<Unit, string[]>();
  /** What stands in for the disk. A text cannot be taken back, only replaced. */
  readonly #texts = new Map<string, string>();
  #unsent: Record<string, string> = {};
  #changedOnDisk: string[] = [];

  constructor(api: API) {
    this.#snapshot = api.createSnapshot();
  }

  /** Files that will be asked about, so that one program can serve them all. */
  expect(unit: Unit, file: string): void {
    const expected = this.#expected.get(unit) ?? [];
    expected.push(file);
    this.#expected.set(unit, expected);
  }

  textOf(file: string): string | undefined {
    return this.#texts.get(file);
  }

  setText(file: string, text: string): void {
    if (this.#texts.get(file) === text) return;
    this.#texts.set(file, text);
    this.#unsent[file] = text;
  }

  noteChangeOnDisk(file: string): void {
    this.#changedOnDisk.push(file);
  }

  /** What it gives is good until the next call. */
  load(unit: Unit, file: string, text: string): Loaded | undefined {
    if (this.#texts.has(file)) this.setText(file, text);
    let program = this.programWith(unit, [file]);
    let source = program.getSourceFile(file);
    if (source?.text !== text) {
      this.setText(file, text);
      program = this.programWith(unit, [file]);
      source = program.getSourceFile(file);
    }
    return source && { program, source };
  }

  programWith(unit: Unit, files: readonly string[]): Program {
    const entry = this.#entries.get(unit);
    const isLacking = !entry || files.some((file) => !entry.roots.has(file));
    const roots = isLacking ? this.#rootsFor(unit, files, entry) : entry.roots;
    const configuration = { rootFiles: [...roots], compilerOptions: unit.options };
    this.#entries.delete(unit);
    const [evicted] = this.#entries.size >= MOST_PROGRAMS ? this.#entries : [];
    if (evicted) {
      this.#entries.delete(evicted[0]);
      // The compiler panics if one update both removes and creates a program.
      this.#update({ removePrograms: [evicted[1].id] });
    }

    const hasNews = Object.keys(this.#unsent).length + this.#changedOnDisk.length > 0;
    if (isLacking || hasNews || this.#snapshot.getProject(entry.id)?.dirty) {
      this.#update({
        fileSystem: hasNews ? { kind: "layer", files: this.#unsent } : undefined,
        fileNotifications: { changed: this.#changedOnDisk },
        createPrograms: entry ? [] : [configuration],
        reconfigurePrograms: entry && isLacking ? [{ id: entry.id, ...configuration }] : [],

        ensurePrograms: entry ? [entry.id] : undefined,
      });
      this.#unsent = {};
      this.#changedOnDisk = [];
    }
    const id = entry?.id ?? this.#snapshot.operation.createdPrograms![0]!.id;
    this.#entries.set(unit, { id, roots, growths: (entry?.growths ?? 0) + Number(isLacking) });
    return this.#snapshot.getProgram(id)!;
  }

  #update(changes: CreateSnapshotParams): void {
    const previous = this.#snapshot;
    this.#snapshot = previous.update(changes);
    previous.dispose();
  }

  #rootsFor(unit: Unit, files: readonly string[], entry: Entry | undefined): Set<string> {
    const rest = entry && entry.growths >= MOST_GROWTHS ? unit.files : [];
    const earlier = entry && unit.files.length > 0 ? [...entry.roots, ...rest] : [];
    return new Set([...unit.ambient, ...earlier, ...(this.#expected.get(unit) ?? []), ...files]);
  }

  dispose(): void {
    this.#snapshot.dispose();
  }
}
