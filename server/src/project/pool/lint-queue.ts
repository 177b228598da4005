import { availableParallelism } from "node:os";
import type { Found } from "../search/find-files.ts";
import type { Project } from "../project.ts";
import { emptyResult, failedResult, type FileResult } from "../linting/results.ts";
import { sizeOf } from "../files/source-file.ts";
import type { LintRequest } from "../linting/lint-file.ts";
import { lanesOf } from "./lanes.ts";
import { Linter } from "./linter.ts";
import type { News, Task } from "./messages.ts";
import { Pool } from "./pool.ts";
import type { Assignment } from "./worker.ts";

/** Up to this much, starting a process takes longer than the work. */
const LITTLE_WORK = { files: 12, bytes: 24_000 };
/** Each worker compiles the engine anew, which takes as long as this many files. */
const FILES_PER_WORKER = 100;
/** Each has a heap of its own. */
const MAX_WORKERS = 4;
/** Each holds a program in memory. */
const MAX_COMPILERS = 2;

const FILES_PER_BATCH = 24;
/** How far the workers may get ahead of a slow file. It bounds the results held back. */
const BATCHES_AHEAD = 48;

/** What a search found, or a file's contents that come from elsewhere. */
export type Input = (Found | { kind: "contents"; path: string; bytes: Uint8Array }) &
  Pick<Task, "earlier">;

/** Lints a list of files on as many cores as pay off, and gives the results in the list's order. */
export class LintQueue {
  readonly #inputs: Input[] = [];
  readonly #pool: Pool;
  #local: Linter | undefined;

  constructor(
    private readonly project: Project,
    readonly request: LintRequest,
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
    const passOn = (result: FileResult): void => {
      if (!result.awaitsTypes && held.length === 0) return onResult(result);
      // The compiler starts up while the other files are done.
      if (held.push(result) === 1) void this.#expect([], 0);
    };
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
    const inputs = new Map(
      held.map((result, at) => [result, this.#inputs[this.length - held.length + at]!]),
    );
    // A fix is checked on top of those before it, which takes one compiler.
    const isInTurn = !!this.request.fix || !!this.#local;
    const most = isInTurn ? 1 : Math.min(this.#pool.size, MAX_COMPILERS);
    const lanes = lanesOf(
      held.filter(({ awaitsTypes }) => awaitsTypes),
      most,
    );
    this.#pool.shrinkTo(Math.max(1, lanes.length));
    const typed = new Map<FileResult, () => Promise<FileResult[]>>();
    for (const [lane, results] of lanes.entries()) {
      // Loading takes every core, and answering only one, so the lanes load in turn.
      await this.#expect(
        results.map(({ path }) => path),
        lane,
      );
      for (const result of results) {
        const start = (): Promise<FileResult[]> =>
          this.#lint([inputs.get(result)!], { news: {}, lane, firstLook: result.firstLook });
        // A file is written only once the one before it has been reported.
        const started = isInTurn ? undefined : start();
        typed.set(result, () => started ?? start());
      }
    }
    for (const result of held) onResult((await typed.get(result)?.())?.[0] ?? result);
  }

  async #expect(expected: string[], lane: number): Promise<void> {
    await this.#send([], { expected }, lane);
  }

  async #send(tasks: Task[], news?: News, lane?: number): Promise<FileResult[]> {
    const job = { project: this.project.options, request: { ...this.request, asksAgain: true } };
    return this.#local?.run({ job, tasks, news }) ?? this.#pool.lint(tasks, news, job, lane);
  }

  async #lint(
    inputs: readonly Input[],
    { news, lane, firstLook }: Pick<Assignment, "news" | "lane"> & Pick<Task, "firstLook"> = {},
  ): Promise<FileResult[]> {
    const tasks = inputs
      .flatMap((input) => taskOf(input) ?? [])
      .map((task) => ({ ...task, firstLook }));
    const linted = tasks.length === 0 ? [] : await this.#send(tasks, news, lane);
    return inputs.map((input) => {
      if (input.kind === "error") return failedResult(input.path, input.reason);
      if (input.kind === "skipped") return { ...emptyResult(input.path), skipped: input.reason };
      return linted.shift()!;
    });
  }
}

function taskOf(input: Input): Task | undefined {
  const { path, earlier } = input;
  if (input.kind === "contents") return { path, earlier, contents: input.bytes, alwaysParse: true };
  return input.kind === "file" ? { path, earlier, alwaysParse: input.isNamed } : undefined;
}

function totalBytes(inputs: readonly Input[]): number {
  const sizes = inputs.map((input) => ("bytes" in input ? input.bytes.length : sizeOf(input.path)));
  return sizes.reduce((sum, size) => sum + size, 0);
}
