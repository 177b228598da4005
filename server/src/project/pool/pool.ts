import path from "node:path";
import { WORKER_BUNDLE } from "../parsing/parser.ts";

import { failedResult, type FileResult } from "../linting/results.ts";
import { Linter } from "./linter.ts";
import type { Job, News, Task } from "./messages.ts";
import { Worker, type Assignment, type WorkerOptions } from "./worker.ts";

/** One to work on, and one to start on without waiting for this process. */
const ASSIGNMENTS_PER_WORKER = 2;

/** The build puts the worker beside every bundle that uses a pool. */
const BUILT_WORKER: WorkerOptions = {
  script: path.join(path.dirname(import.meta.filename), WORKER_BUNDLE),
};

/** Lints in other processes. A file that crashes or stalls one costs that file alone. */
export class Pool {
  readonly #workers = new Set<Worker>();
  readonly #waiting: Assignment[] = [];
  #size = 1;
  /** Set where no process can be started, so that the work is done in this one. */
  #local: Linter | undefined;

  constructor(
    private readonly job: Job,
    private readonly workerOptions: WorkerOptions = BUILT_WORKER,
  ) {}

  get size(): number {
    return this.#size;
  }

  /** Starts the workers now, so that they load while the caller looks for their work. */
  growTo(size: number): void {
    this.#size = size;
    while (!this.#local && this.#workers.size < size) this.#startWorker();
  }

  /** Never rejects. Tasks that write must come one at a time, since a batch may be run twice. */
  lint(tasks: readonly Task[], news?: News, job = this.job, lane?: number): Promise<FileResult[]> {
    return new Promise((resolve) => {
      const assignment = { job, tasks, news, lane, resolve };
      // News alone prepares for later work, which is only worth it early.
      if (tasks.length === 0) this.#waiting.unshift(assignment);
      else this.#waiting.push(assignment);
      this.#dispatch();
    });
  }

  /** For when all are idle. One that has run for a while is faster than a new one. */
  shrinkTo(size: number): void {
    this.#size = size;
    for (const worker of [...this.#workers].slice(size)) {
      this.#workers.delete(worker);
      worker.stop();
    }
  }

  /** Whatever is unanswered stays so. */
  close(): void {
    this.#waiting.length = 0;
    for (const worker of this.#workers) worker.stop();
    this.#workers.clear();
    this.#local?.close();
  }

  #dispatch(): void {
    if (this.#waiting.length > 0) this.growTo(this.#size);
    for (let load = 0; load < ASSIGNMENTS_PER_WORKER; load++) {
      for (const [at, worker] of [...this.#workers].entries()) {
        const isOwn = ({ lane }: Assignment): boolean =>
          lane === undefined || lane % this.#workers.size === at;
        const next = worker.load === load ? this.#waiting.findIndex(isOwn) : -1;
        if (next >= 0) worker.assign(this.#waiting.splice(next, 1)[0]!);
      }
    }
    const local = this.#local;
    if (!local || this.#workers.size > 0) return;
    for (const assignment of this.#waiting.splice(0)) assignment.resolve(local.run(assignment));
  }

  #startWorker(): void {
    try {
      const worker: Worker = new Worker(this.workerOptions, {
        onAnswer: () => this.#dispatch(),
        onEnd: (unanswered, cause) => {
          if (this.#workers.delete(worker)) this.#recover(unanswered, cause);
        },
      });
      this.#workers.add(worker);
    } catch {
      this.#local ??= new Linter();
    }
  }

  #recover(unanswered: Assignment[], cause: string | undefined): void {
    if (cause === undefined) this.#local ??= new Linter();
    const suspect = cause === undefined ? undefined : unanswered.shift();
    this.#waiting.unshift(...unanswered);
    if (suspect?.tasks.length === 1) {
      suspect.resolve([failedResult(suspect.tasks[0]!.path, `cannot be analysed: ${cause}`)]);
    } else if (suspect) {
      const oneByOne = suspect.tasks.map((task) => this.lint([task], suspect.news, suspect.job));
      suspect.resolve(Promise.all(oneByOne).then((results) => results.flat()));
    }
    this.#dispatch();
  }
}
