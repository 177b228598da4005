import { availableParallelism } from "node:os";
import type { Found } from "../search/find-files.ts";
import type { Project } from "../project.ts";
import { emptyResult, failedResult, type FileResult } from "../linting/results.ts";
import { sizeOf } from "../files/source-file.ts";
import type { LintRequest } from "../linting/lint-file.ts";
import type { Task } from "./messages.ts";
import { Pool } from "./pool.ts";
import { runTask } from "./run-task.ts";
import { TypedPass } from "./typed-pass.ts";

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
  #typed: TypedPass | undefined;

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
    const isLocal = this.isLittleWork;
        const ahead: Promise<FileResult[]>[] = [];
    const typed = (this.#typed = new TypedPass(this.project, this.request, onResult));
    let done = 0;
    const passOn = async (): Promise<void> => {
      for (const result of await ahead.shift()!)
        await typed.add(result, taskOf(this.#inputs[done++]!));
    };
    try {
      for (let start = 0; start < this.length; start += batchSize) {
        ahead.push(this.#lint(this.#inputs.slice(start, start + batchSize), isLocal));
        if (ahead.length > BATCHES_AHEAD) await passOn();
      }
      while (ahead.length > 0) await passOn();
      this.#pool.close();
      await typed.flush();
    } finally {
      this.stop();
    }
  }

  stop(): void {
    this.#pool.close();
    this.#typed?.close();
  }

async #lint(inputs: readonly Input[], isLocal: boolean): Promise<FileResult[]> {
    const tasks = inputs.flatMap((input) => taskOf(input) ?? []);
    const linted =
      isLocal || tasks.length === 0
        ? tasks.map((task) => runTask(this.project, task, this.request))
        : await this.#pool.lint(tasks);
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
