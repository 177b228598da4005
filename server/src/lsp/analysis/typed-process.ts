/** Whatever needs the compiler is done in one other process, so that the server never waits for it. */
import type { TextDocuments } from "vscode-languageserver";
import type { LintRequest } from "../../project/linting/lint-file.ts";
import type { FileResult } from "../../project/linting/results.ts";
import type { News, Task } from "../../project/pool/messages.ts";
import { Pool } from "../../project/pool/pool.ts";
import type { ProjectOptions } from "../../project/project.ts";
import { goingOnWithoutTypes } from "../../project/reporting/types.ts";
import type { Reporter } from "../client/reporter.ts";
import { pathOf } from "../client/uris.ts";
import type { OpenDocument } from "../documents/open-document.ts";

/** docs/types.md states it. */
const IDLE_MS = 5 * 60 * 1000;

export class TypedProcess {
  #pool: Pool | undefined;
  #idle: NodeJS.Timeout | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #changedOnDisk = new Set<string>();
  #isOutdated = false;
  /** It grows with every change to a file, open or not. */
  generation = 0;

  constructor(
    private readonly documents: TextDocuments<OpenDocument>,
    private readonly reporter: Reporter,
  ) {
    process.once("exit", () => this.#close());
    documents.onDidChangeContent(() => this.generation++);
    documents.onDidClose(() => this.generation++);
  }

  /** Never rejects. @returns Nothing if it is no longer wanted when its turn comes. */
  lint(
    project: ProjectOptions,
    task: Task,
    request: LintRequest,
    isWanted: () => boolean = () => true,
  ): Promise<FileResult | undefined> {
    const turn = this.#last.then(async () => {
      if (!isWanted()) return undefined;
      const job = { project, request };
      clearTimeout(this.#idle);
      const [result] = await (this.#pool ??= new Pool(job)).lint([task], this.#takeNews(), job);
      this.#idle = setTimeout(() => this.#close(), IDLE_MS).unref();
      if (result!.typesProblem) this.reporter.warnOnce(goingOnWithoutTypes(result!.typesProblem));
      return result;
    });
    return (this.#last = turn);
  }

  noteChangeOnDisk(file: string): void {
    this.generation++;
    if (this.#pool) this.#changedOnDisk.add(file);
  }

  forgetFiles(): void {
    this.generation++;
    this.#isOutdated = true;
  }

  #takeNews(): News {
    const unsaved = this.documents.all().flatMap(({ uri, content }): [string, string][] => {
      const file = pathOf(uri);
      return file === undefined ? [] : [[file, content.getText()]];
    });
    const news = {
      unsaved: new Map(unsaved),
      changedOnDisk: [...this.#changedOnDisk],
      isOutdated: this.#isOutdated,
    };
    this.#changedOnDisk = new Set();
    this.#isOutdated = false;
    return news;
  }

  #close(): void {
    this.#pool?.close();
    this.#pool = undefined;
  }
}
