import { setImmediate as letOthersRun } from "node:timers/promises";
import type { WorkDoneProgressReporter } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { findFiles } from "../project/find-files.ts";
import { lintFile } from "../project/lint-file.ts";
import type { Project } from "../project/project.ts";
import type { FileResult } from "../project/results.ts";
import { isFile } from "../project/source-file.ts";
import type { DiagnosticPublisher } from "./diagnostics.ts";
import type { DocumentChecker } from "./document-checker.ts";
import type { Mark } from "./marks.ts";
import type { LintSummary } from "./protocol.ts";
import type { Reporter } from "./reporter.ts";
import { uriOf } from "./uris.ts";
import type { Workspace } from "./workspace.ts";

interface Run {
  summary: LintSummary;
  /** Lets waiting messages be handled, edits and cancellation among them. False once cancelled. */
  mayContinue(): Promise<boolean>;
}

/** Gives diagnostics to the files that are not open. */
export class WorkspaceLint {
  #latest: Run | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly checker: DocumentChecker,
    private readonly publisher: DiagnosticPublisher,
    private readonly reporter: Reporter,
  ) {}

  /** A new run cancels the one before it. */
  async run(progress: WorkDoneProgressReporter, isCancelled: () => boolean): Promise<LintSummary> {
    const run: Run = {
      summary: { files: 0, findings: 0, failures: 0, cancelled: false },
      mayContinue: async () => {
        await letOthersRun();
        run.summary.cancelled = isCancelled() || this.#latest !== run;
        return !run.summary.cancelled;
      },
    };
    this.#latest = run;
    this.workspace.forgetProjects();
    progress.begin("Loopless", 0, "Finding files", true);
    try {
      const files = await this.#findFiles(run);
      await this.#lintFiles(run, files, progress);
      if (!run.summary.cancelled) this.#clearAllBut(files);
      return run.summary;
    } finally {
      progress.done();
    }
  }

  /** Once the workspace has been linted, a closed file shows the findings of its saved text. */
  async handleClose(identity: string): Promise<void> {
    const isCovered = this.#latest && this.workspace.folderOf(identity) && isFile(identity);
    const project = isCovered ? await this.workspace.projectOf(identity) : undefined;
    if (this.checker.openDocumentOf(identity)) return;
    try {
      if (project && !project.whySkipped(identity)) this.#lintSaved(project, identity);
      else this.publisher.clear(identity);
    } catch (error) {
      this.reporter.failure(identity, error);
      this.publisher.clear(identity);
    }
  }

  async #findFiles(run: Run): Promise<Map<string, Project>> {
    const files = new Map<string, Project>();
    for (const folder of this.workspace.folders) {
      const project = await this.workspace.projectAt(folder);
      for (const found of findFiles(project, [folder])) {
        if (!(await run.mayContinue())) return files;
        if (found.kind === "error") {
          run.summary.failures += 1;
          this.reporter.log(found.path, found.reason);
        } else if (found.kind === "file" && this.workspace.folderOf(found.path) === folder) {
          files.set(found.path, project);
        }
      }
    }
    return files;
  }

  async #lintFiles(
    { summary, mayContinue }: Run,
    files: ReadonlyMap<string, Project>,
    progress: WorkDoneProgressReporter,
  ): Promise<void> {
    let reported = -1;
    for (const [index, [file, project]] of [...files].entries()) {
      const percentage = Math.floor((100 * index) / files.size);
      if (!(await mayContinue())) return;
      if (percentage > reported) progress.report(percentage, `${index} of ${files.size} files`);
      reported = percentage;

      const document = this.checker.openDocumentOf(file);
      if (document) await this.checker.check(document);
      const result = document ? undefined : this.#lintSaved(project, file);
      if (result?.error) summary.failures += 1;
      else if (!result?.skipped) summary.files += 1;
      summary.findings += withoutHints(document?.marks ?? result?.findings ?? []).length;
    }
  }

  #lintSaved(project: Project, file: string): FileResult {
    const result = lintFile(project, file);
    if (result.error) this.reporter.log(file, result.error.message);
    this.reporter.faults(file, result.text, result.faults);

    const marks = withoutHints(result.findings);
    if (marks.length === 0) this.publisher.clear(file);
    else this.publisher.publish(TextDocument.create(uriOf(file), "", 0, result.text), marks);
    return result;
  }

  /** Takes down what an earlier run found in files that are now deleted or ignored. */
  #clearAllBut(files: ReadonlyMap<string, Project>): void {
    for (const identity of this.publisher.identitiesOnShow()) {
      const isCurrent = files.has(identity) || this.checker.openDocumentOf(identity);
      if (!isCurrent) this.publisher.clear(identity);
    }
  }
}

/** The Problems panel lists no hints, and by default neither does the command line. */
function withoutHints(marks: readonly Mark[]): Mark[] {
  return marks.filter(({ level }) => level !== "hint");
}
