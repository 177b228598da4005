import { setImmediate as letSignalsIn } from "node:timers/promises";
import type { LintRequest } from "../linting/lint-file.ts";
import type { FileResult } from "../linting/results.ts";
import type { Project } from "../project.ts";
import { createTypeChecker, type TypeChecker } from "../types/checker.ts";
import type { Task } from "./messages.ts";
import { runTask } from "./run-task.ts";

/** It bounds the results that are held back. */
const MOST_HELD = 5000;

/**
 * Lints once more, with one compiler, the files that await types. They are gathered first, so that
 * a program need hold only them and what they import. Results leave in the order in which they came.
 */
export class TypedPass {
  #held: { result: FileResult; task?: Task }[] = [];
  #checker: TypeChecker | undefined;

  constructor(
    private readonly project: Project,
    private readonly request: LintRequest,
    private readonly onResult: (result: FileResult) => void,
  ) {}

  async add(result: FileResult, task: Task | undefined): Promise<void> {
    if (!result.awaitsTypes && this.#held.length === 0) return this.onResult(result);
    if (!this.#checker) (this.#checker = createTypeChecker()).start();
    this.#held.push({ result, task: result.awaitsTypes ? task : undefined });
    if (this.#held.length >= MOST_HELD) await this.flush();
  }

  async flush(): Promise<void> {
    const held = this.#held.splice(0);
    this.#checker?.expect(
      this.project,
      held.flatMap(({ task }) => task?.path ?? []),
    );
    for (const { result, task } of held) {
      this.onResult(task ? runTask(this.project, task, this.request, this.#checker) : result);
      if (task) await letSignalsIn();
    }
  }

  close(): void {
    this.#checker?.close();
  }
}
