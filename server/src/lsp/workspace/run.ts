import path from "node:path";
import { setImmediate as letOthersRun } from "node:timers/promises";
import type { WorkDoneProgressReporter } from "vscode-languageserver";
import { findFiles } from "../../project/search/find-files.ts";
import type { RunSummary } from "../protocol.ts";
import type { Reporter } from "../client/reporter.ts";
import type { Workspace } from "../client/workspace.ts";

export type FileOutcome = "checked" | "skipped" | "failed";

/** How whoever asked for a run follows it and stops it. */
export interface Supervision {
  progress?: WorkDoneProgressReporter;
  isCancelled(): boolean;
}

/** One pass over the files that the command line would lint, which leaves room for other requests. */
export class WorkspaceRun {
  readonly #summary: RunSummary = { files: 0, failures: 0, cancelled: false };

  constructor(
    private readonly workspace: Workspace,
    private readonly reporter: Reporter,
    private readonly supervision: Supervision,
  ) {}

  async over(
    directories: readonly string[],
    visit: (file: string) => Promise<FileOutcome>,
  ): Promise<RunSummary> {
    const { progress } = this.supervision;
    progress?.begin("Loopless", 0, "Finding files", true);
    try {
      const files = [...(await this.#find(directories))];
      let reported = -1;
      for (const [index, file] of files.entries()) {
        if (!(await this.#mayContinue())) break;
        const percentage = Math.floor((100 * index) / files.length);
        if (percentage > reported)
          progress?.report(percentage, `${index} of ${files.length} files`);
        reported = percentage;

        const outcome = await visit(file);
        if (outcome === "checked") this.#summary.files += 1;
        if (outcome === "failed") this.#summary.failures += 1;
      }
      return this.#summary;
    } finally {
      progress?.done();
    }
  }

  async #find(directories: readonly string[]): Promise<Set<string>> {
    const files = new Set<string>();
    for (const directory of directories) {
      const folder = this.workspace.folderAtOrAbove(directory);
      if (folder === undefined) continue;
      for (const found of findFiles(await this.workspace.projectAt(folder), [directory])) {
        if (!(await this.#mayContinue())) return files;
        if (found.kind === "error") {
          this.#summary.failures += 1;
          this.#summary.cause ??= `${path.basename(found.path)}: ${found.reason}`;
          this.workspace.noteDependency(found.path);
          this.reporter.log(found.path, found.reason);
        } else if (found.kind === "file" && this.workspace.folderOf(found.path) === folder) {
          files.add(found.path);
        }
      }
    }
    return files;
  }

  /** Lets waiting messages be handled, edits and cancellation among them. */
  async #mayContinue(): Promise<boolean> {
    await letOthersRun();
    this.#summary.cancelled = this.supervision.isCancelled();
    return !this.#summary.cancelled;
  }
}
