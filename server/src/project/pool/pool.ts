import path from "node:path";
import { WORKER_BUNDLE } from "../parsing/parser.ts";
import { Project } from "../project.ts";
import { failedResult, type FileResult } from "../linting/results.ts";
import type { Job, Task } from "./messages.ts";
import { runTask } from "./run-task.ts";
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
  #localProject: Project | undefined;

  constructor(
    private readonly job: Job,
    private readonly workerOptions: WorkerOptions = BUILT_WORKER,
  ) {}

  /** Starts the workers now, so that they load while the caller looks for their work. */
  growTo(size: number): void {
    this.#size = size;
    while (!this.#localProject && this.#workers.size < size) this.#startWorker();
  }

  /** Never rejects. Tasks that write must come one at a time, since a batch may be run twice. */
  lint(tasks: readonly Task[]): Promise<FileResult[]> {
    return new Promise((resolve) => {
      this.#waiting.push({ tasks, resolve });
      this.#dispatch();
    });
  }

  /** Whatever is unanswered stays so. */
  close(): void {
    this.#waiting.length = 0;
    for (const worker of this.#workers) worker.stop();
    this.#workers.clear();
  }

  #dispatch(): void {
    if (this.#waiting.length > 0) this.growTo(this.#size);
    for (let load = 0; load < ASSIGNMENTS_PER_WORKER; load++) {
      for (const worker of this.#workers) {
        const next = worker.load === load && this.#waiting.shift();
        if (next) worker.assign(next);
      }
    }
    const project = this.#localProject;
    if (!project || this.#workers.size > 0) return;
    for (const { tasks, resolve } of this.#waiting.splice(0)) {
      resolve(tasks.map((task) => runTask(project, task, this.job.request)));
    }
  }

  #startWorker(): void {
    try {
      const worker: Worker = new Worker(this.job, this.workerOptions, {
        onAnswer: () => this.#dispatch(),
        onEnd: (unanswered, cause) => {
          if (this.#workers.delete(worker)) this.#recover(unanswered, cause);
        },
      });
      this.#workers.add(worker);
    } catch {
      this.#localProject ??= new Project(this.job.project);
    }
  }

  #recover(unanswered: Assignment[], cause: string | undefined): void {
    if (cause === undefined) this.#localProject ??= new Project(this.job.project);
    const suspect = cause === undefined ? undefined : unanswered.shift();
    this.#waiting.unshift(...unanswered);
    if (suspect?.tasks.length === 1) {
      suspect.resolve([failedResult(suspect.tasks[0]!.path, `cannot be analysed: ${cause}`)]);
    } else if (suspect) {
      const oneByOne = suspect.tasks.map((task) => this.lint([task]));
      suspect.resolve(Promise.all(oneByOne).then((results) => results.flat()));
    }
    this.#dispatch();
  }
}
