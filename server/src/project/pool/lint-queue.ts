import { availableParallelism } from "node:os";
import type { Found } from "../search/find-files.ts";
import type { Project } from "../project.ts";
import { emptyResult, failedResult, type FileResult } from "../linting/results.ts";
import { sizeOf } from "../files/source-file.ts";
import type { LintRequest } from "../linting/lint-file.ts";
import { Linter } from "./linter.ts";
import type { News, Task } from "./messages.ts";
import { Pool } from "./pool.ts";

/** Up to this much, starting a process takes longer than the work. */
const LITTLE_WORK = { files: 12, bytes: 24_000 };
/** Each worker compiles the engine anew, which takes as long as this many files. */
const FILES_PER_WORKER = 100;
/** Each has a heap of its own. */
const MAX_WORKERS = 4;
const FILES_PER_BATCH = 24;
/** How far the workers may get ahead of a slow file. It bounds the results held back. */
const BATCHES_AHEAD = 48;

/** What a search found, or a file's contents that come from elsewhere. */
export type Input = Found | { kind: "contents"; path: string; bytes: Uint8Array };

/** Lints a list of files on as many cores as pay off, and gives the results in the list's order. */
export class LintQueue {
  readonly #inputs: Input[] = [];
  readonly #pool: Pool;
  #local: Linter | undefined;

  constructor(
    private readonly project: Project,
    private readonly request: LintRequest,
  ) {
    this.#pool = new Pool({ project: project.options, request });
  }

  get length(): number {
    return this.#inputs.length;
  }

  /** Whether it is done in this process. */
  get isLittleWork(): boolean {
    return this.length <= LITTLE_WORK.files && totalBytes(this.#inputs) <= LITTLE_WORK.bytes;
  }

  add(inputs: Iterable<Input>): void {
    for (const input of inputs) {
      const count = this.#inputs.push(input);
      if (count % FILES_PER_WORKER !== LITTLE_WORK.files + 1) continue;
      const cores = availableParallelism();
      this.#pool.growTo(Math.min(Math.ceil(count / FILES_PER_WORKER), cores, MAX_WORKERS));
    }
  }

  async run(onResult: (result: FileResult) => void): Promise<void> {
    const { fix, dryRun } = this.request;
    const batchSize = fix && !dryRun ? 1 : FILES_PER_BATCH;
    if (this.isLittleWork) this.#local = new Linter(this.project);
    const ahead: Promise<FileResult[]>[] = [];
    // Files that await types are done last and together, so that one small program serves them all.
    const held: FileResult[] = [];
    const passOn = (result: FileResult): void =>
      void (result.awaitsTypes || held.length > 0 ? held.push(result) : onResult(result));
    try {
      for (let start = 0; start < this.length; start += batchSize) {
        ahead.push(this.#lint(this.#inputs.slice(start, start + batchSize)));
        if (ahead.length > BATCHES_AHEAD) (await ahead.shift()!).forEach(passOn);
      }
      while (ahead.length > 0) (await ahead.shift()!).forEach(passOn);
      await this.#addTypes(held, onResult);
    } finally {
      this.stop();
    }
  }

  stop(): void {
    this.#pool.close();
    this.#local?.close();
  }

  /** `held` are the results of the last inputs. */
  async #addTypes(held: FileResult[], onResult: (result: FileResult) => void): Promise<void> {
    this.#pool.keepOne();
    let news: News = {
      expected: held.flatMap(({ path, awaitsTypes }) => (awaitsTypes ? path : [])),
    };
    for (const [at, result] of held.entries()) {
      const input = this.#inputs[this.length - held.length + at]!;
      onResult(result.awaitsTypes ? (await this.#lint([input], news))[0]! : result);
      if (result.awaitsTypes) news = {};
    }
  }

  async #lint(inputs: readonly Input[], news?: News): Promise<FileResult[]> {
    const tasks = inputs.flatMap((input) => taskOf(input) ?? []);
    const job = { project: this.project.options, request: this.request };
    const linted =
      tasks.length === 0
        ? []
        : (this.#local?.run({ job, tasks, news }) ?? (await this.#pool.lint(tasks, news)));
    return inputs.map((input) => {
      if (input.kind === "error") return failedResult(input.path, input.reason);
      if (input.kind === "skipped") return { ...emptyResult(input.path), skipped: input.reason };
      return linted.shift()!;
    });
  }
}

function taskOf(input: Input): Task | undefined {
  if (input.kind === "contents")
    return { path: input.path, contents: input.bytes, alwaysParse: true };
  return input.kind === "file" ? { path: input.path, alwaysParse: input.isNamed } : undefined;
}

function totalBytes(inputs: readonly Input[]): number {
  const sizes = inputs.map((input) => ("bytes" in input ? input.bytes.length : sizeOf(input.path)));
  return sizes.reduce((sum, size) => sum + size, 0);
}
