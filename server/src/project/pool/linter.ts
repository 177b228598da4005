import { lintContents, lintFile } from "../linting/lint-file.ts";
import type { FileResult } from "../linting/results.ts";
import { Project, type ProjectOptions } from "../project.ts";
import { createTypeChecker, type TypeChecker } from "../types/checker.ts";
import type { Batch, News } from "./messages.ts";

/** Runs batches in this process, and keeps what it has learnt of their projects. */
export class Linter {
  readonly #projects = new Map<string, Project>();
  #checker: TypeChecker | undefined;
  #hasSeenHint = false;

  constructor(known?: Project) {
    if (known) this.#projects.set(JSON.stringify(known.options), known);
  }

  run({ job, tasks, news }: Batch): FileResult[] {
    if (news?.isOutdated) this.#projects.clear();
    const project = this.#projectFor(job.project);
    const checker = news && this.#checkerWith(project, news);
    return tasks.map(({ path, contents, ...own }) => {
      const request = { ...job.request, ...own };
      // One hint is enough to say that there are some.
      if (request.hiddenHints === "roughly" && this.#hasSeenHint) delete request.hiddenHints;
      const result =
        contents === undefined
          ? lintFile(project, path, request, checker)
          : lintContents(project, path, contents, { ...request, dryRun: true }, checker);
      this.#hasSeenHint ||= !!result.hiddenHints && !result.awaitsTypes;
      return result;
    });
  }

  close(): void {
    this.#checker?.close();
  }

  #projectFor(options: ProjectOptions): Project {
    const key = JSON.stringify(options);
    if (!this.#projects.has(key)) this.#projects.set(key, new Project(options));
    return this.#projects.get(key)!;
  }

  #checkerWith(project: Project, news: News): TypeChecker {
    const checker = (this.#checker ??= createTypeChecker());
    if (news.isOutdated) checker.forgetFiles();
    if (news.unsaved) checker.setAllUnsaved(news.unsaved);
    for (const file of news.changedOnDisk ?? []) checker.noteChangeOnDisk(file);
    if (news.expected) checker.expect(project, news.expected);
    return checker;
  }
}
