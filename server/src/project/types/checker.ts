/** The bundled compiler as a service that may fail: whatever goes wrong costs the types, and one warning. */
import path from "node:path";
import { API } from "typescript/sync";
import type { Types } from "../../engine/types.ts";
import { describeError } from "../files/errors.ts";
import { readEvidence } from "../files/source-file.ts";
import type { Project } from "../project.ts";
import { Link } from "./link.ts";
import { Net } from "./net.ts";
import { oracleFor } from "./oracle.ts";
import { Programs } from "./programs.ts";
import { BrokenTsconfig, Units, type Unit } from "./units.ts";

/** docs/types.md states these. */
export interface CheckerOptions {
  /** The folder of the built bundles. */
  bundles: string;
  secondsPerAnswer: number;
  idleSeconds: number;
}

const DEFAULTS: CheckerOptions = {
  bundles: path.dirname(import.meta.filename),
  secondsPerAnswer: 30,
  idleSeconds: 300,
};

export interface Checked<T> {
  /** Absent where there are no types, or the compiler failed on the way. */
  result?: T;
  /** Why there are none. It is the same for every file that shares the cause. */
  problem?: string;
}

interface View {
  units: Units;
  programs: Programs;
}

export type { TypeChecker };

/** Nothing is started until it is needed. */
export function createTypeChecker(options: Partial<CheckerOptions> = {}): TypeChecker {
  return new TypeChecker({ ...DEFAULTS, ...options });
}

class TypeChecker {
  #running: { link: Link; api: API } | undefined;
  #view: View | undefined;
  /** Kept until the next view is loaded, which then need not parse its files again. */
  #outdated: View | undefined;
  #failure: string | undefined;
  #idle: NodeJS.Timeout | undefined;
  readonly #unsaved = new Map<string, string>();

  constructor(private readonly options: CheckerOptions) {}

  /** Starts the compiler, and loads the program of the first of these files, which will be asked about next. */
  expect(project: Project, files: readonly string[]): void {
    this.#guard(() => {
      this.#api();
      const units = files.flatMap((file) => {
        const unit = this.#unitOf(project, file);
        if (typeof unit === "string") return [];
        this.#currentView().programs.expect(unit, file);
        return unit;
      });
      if (units[0]) this.#currentView().programs.programWith(units[0], []);
    });
  }

  /** Runs `work` with the types of a file. If the compiler fails meanwhile, its answers were empty. */
  withTypes<T>(
    project: Project,
    file: string,
    isChecked: boolean,
    work: (types: Types) => T,
  ): Checked<T> {
    const unit = this.#guard(() => this.#unitOf(project, file));
    if (typeof unit !== "object") return { problem: unit ?? this.#failure };
    const { programs } = this.#currentView();
    const guard = this.#guard.bind(this);
    const net = new Net(programs, unit, file);
    const result = work({
      oracleFor(text) {
        const loaded = guard(() => programs.load(unit, file, text));
        return loaded && oracleFor(loaded, isChecked, guard);
      },
      errorAddedBy: (text, edits) =>
        isChecked ? guard(() => net.addedBy(text, edits)) : undefined,
    });
    // Other files must see the text that the user has, and not one that was tried.
    if (programs.textOf(file) !== undefined)
      programs.setText(file, this.#unsaved.get(file) ?? readEvidence(file) ?? "");
    guard(() => this.#outdated?.programs.dispose());
    this.#outdated = undefined;
    this.#idle?.refresh();
    return this.#failure ? { problem: this.#failure } : { result };
  }

  /** A text that stands in for the disk's, from an editor or a fix. */
  setUnsaved(file: string, text: string): void {
    this.#unsaved.set(file, text);
    this.#view?.programs.setText(file, text);
  }

  /** Every other file is as the disk has it. */
  setAllUnsaved(texts: ReadonlyMap<string, string>): void {
    for (const file of this.#unsaved.keys()) {
      if (texts.has(file)) continue;
      this.#unsaved.delete(file);
      this.noteChangeOnDisk(file);
    }
    for (const [file, text] of texts) this.setUnsaved(file, text);
  }

  noteChangeOnDisk(file: string): void {
    const programs = this.#view?.programs;
    if (!programs || this.#unsaved.has(file)) return;
    if (programs.textOf(file) === undefined) return programs.noteChangeOnDisk(file);
    const text = readEvidence(file);
    if (text === undefined) this.forgetFiles();
    else programs.setText(file, text);
  }

  /** For when a file appears or goes, or a tsconfig or a package changes. */
  forgetFiles(): void {
    this.#outdated ??= this.#view;
    this.#view = undefined;
  }

  /** Ends the compiler. A later question starts it again, unless it has failed. */
  close(): void {
    clearTimeout(this.#idle);
    this.#running?.link.close();
    this.#running = this.#view = this.#outdated = this.#idle = undefined;
  }

  #api(): API {
    if (!this.#running) {
      const link = new Link(this.options.bundles, this.options.secondsPerAnswer);
      this.#running = { link, api: new API({ transport: link }) };
      this.#idle = setTimeout(() => this.close(), 1000 * this.options.idleSeconds).unref();
    }
    return this.#running.api;
  }

  #currentView(): View {
    if (!this.#view) {
      this.#view = { units: new Units(this.#api()), programs: new Programs(this.#api()) };
      for (const [file, text] of this.#unsaved) this.#view.programs.setText(file, text);
    }
    return this.#view;
  }

  /** Or else why the file has none. */
  #unitOf(project: Project, file: string): Unit | string {
    try {
      return this.#currentView().units.of(project.homeOf(file));
    } catch (error) {
      if (error instanceof BrokenTsconfig) return error.message;
      throw error;
    }
  }

  #guard<T>(work: () => T): T | undefined {
    if (this.#failure) return undefined;
    try {
      return work();
    } catch (error) {
      this.#failure = describeError(error);
      this.close();
      return undefined;
    }
  }
}
