import { fork, type ChildProcess } from "node:child_process";
import { describeCrash } from "../parsing/crash.ts";
import { secondsAllowedFor } from "../files/limits.ts";
import type { FileResult } from "../linting/results.ts";
import { sizeOf } from "../files/source-file.ts";
import { WORKER_FLAGS } from "./node-flags.ts";
import { READY, type Batch } from "./messages.ts";

const KEPT_STDERR = 16_384;

/** The compiler has a limit of its own for each answer, and a file may take many. */
const SECONDS_FOR_TYPES = 600;

export interface Assignment extends Batch {
  /** Assignments of one lane go to one worker. */
  lane?: number;
  resolve(results: FileResult[] | Promise<FileResult[]>): void;
}

export interface WorkerEvents {
  onAnswer(): void;
  /** @param cause Why the first assignment failed. Absent if the process never started. */
  onEnd(unanswered: Assignment[], cause: string | undefined): void;
}

export interface WorkerOptions {
  script: string;
  secondsAllowedFor?: typeof secondsAllowedFor;
}

/** A child process, since a crash of the native parser in a thread would end every thread. */
export class Worker {
  readonly #child: ChildProcess;
  readonly #assignments: Assignment[] = [];
  /** It counts ticks and not time, so that a suspended run is not taken for a slow one. */
  readonly #clock = setInterval(() => this.#tick(), 1000).unref();
  #secondsOnFirst = 0;
  #isReady = false;
  #stopCause: string | undefined;
  #stderr = "";

  constructor(
    private readonly options: WorkerOptions,
    events: WorkerEvents,
  ) {
    this.#child = fork(options.script, {
      execArgv: WORKER_FLAGS,
      // Node reads these certificates as it starts, and a worker opens no connection.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.#child.stderr?.on("data", (chunk: Buffer) => {
      this.#stderr = (this.#stderr + chunk.toString()).slice(-KEPT_STDERR);
    });
    this.#child.on("message", (message: typeof READY | FileResult[]) => {
      this.#secondsOnFirst = 0;
      this.#isReady = true;
      if (message === READY) return;
      this.#assignments.shift()?.resolve(message);
      events.onAnswer();
    });
    this.#child.on("error", () => {
      // A failure to start or to send is followed by "close".
    });
    this.#child.on("close", (status, signal) => {
      clearInterval(this.#clock);
      const cause = this.#stopCause ?? describeCrash(status, signal, this.#stderr);
      events.onEnd(this.#assignments.splice(0), this.#isReady ? cause : undefined);
    });
  }

  get load(): number {
    return this.#assignments.length;
  }

  assign(assignment: Assignment): void {
    this.#assignments.push(assignment);
    const { job, tasks, news } = assignment;
    const batch: Batch = { job, tasks, news };
    if (this.#child.connected) this.#child.send(batch);
  }

  /** A file that is being written is finished first. */
  stop(): void {
    this.#child.kill();
  }

  #tick(): void {
    const [first] = this.#assignments;
    if (!first) return;
    const bytes = first.tasks.reduce(
      (sum, task) => sum + (task.contents?.length ?? sizeOf(task.path)),
      0,
    );
    const allowed =
      (this.options.secondsAllowedFor ?? secondsAllowedFor)(bytes) +
      (first.news ? SECONDS_FOR_TYPES : 0);
    this.#secondsOnFirst += 1;
    if (this.#secondsOnFirst <= allowed) return;
    this.#stopCause = `it takes over the limit of ${allowed} seconds`;
    this.stop();
  }
}
