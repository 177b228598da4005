import { statSync } from "node:fs";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { TextDocument } from "vscode-languageserver-textdocument";
import { lintFile, type LintRequest } from "../../project/linting/lint-file.ts";
import type { Project } from "../../project/project.ts";
import type { FileResult } from "../../project/linting/results.ts";
import { isFile } from "../../project/files/source-file.ts";
import { ancestorsOf } from "../client/ancestors.ts";
import type { DiagnosticPublisher } from "../documents/diagnostics.ts";
import type { DocumentChecker } from "../documents/checker.ts";
import { lintApart, LONG_TEXT } from "../analysis/long-texts.ts";
import type { TypedProcess } from "../analysis/typed-process.ts";
import { withoutHints } from "../documents/marks.ts";
import type { LintSummary } from "../protocol.ts";
import type { Reporter } from "../client/reporter.ts";
import { uriOf } from "../client/uris.ts";
import { DiskPoll, statsOf } from "./disk-poll.ts";
import { WorkspaceRun, type FileOutcome, type Supervision } from "./run.ts";
import type { Workspace } from "../client/workspace.ts";

/** The Problems panel lists no hints. */
const MARKS_ONLY: LintRequest = { omit: ["preview", "edits"], minimumLevel: "info" };

interface Tally {
  outcome: FileOutcome;
  findings: number;
}

/**
 * Gives diagnostics to the files that are not open. Each step reads one file and its configuration
 * as they are at that moment, so runs and updates may overlap in any order.
 */
export class WorkspaceLint {
  /** Follows the saved files that have had findings. */
  readonly poll: DiskPoll;
  #runs = 0;
  /** The saved files whose findings the types decided. */
  readonly #typedFiles = new Set<string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly checker: DocumentChecker,
    private readonly publisher: DiagnosticPublisher,
    private readonly reporter: Reporter,
    private readonly typed: TypedProcess,
  ) {
    this.poll = new DiskPoll(workspace);
  }

  /** Until the user asks for the first run, only open files have findings. */
  get isOn(): boolean {
    return this.#runs > 0;
  }

  /** A new run cancels the one before it. */
  run({ progress, isCancelled }: Supervision): Promise<LintSummary> {
    const ordinal = ++this.#runs;
    this.workspace.forgetProjects();
    return this.updateAll({ progress, isCancelled: () => isCancelled() || this.#runs !== ordinal });
  }

  async updateAll(supervision: Supervision): Promise<LintSummary> {
    const unvisited = new Set(this.publisher.identitiesOnShow());
    let findings = 0;
    const run = new WorkspaceRun(this.workspace, this.reporter, supervision);
    const summary = await run.over(this.workspace.folders, async (file) => {
      unvisited.delete(file);
      const tally = await this.updateFile(file);
      findings += tally.findings;
      return tally.outcome;
    });
    if (!summary.cancelled) await this.#updateFiles(unvisited);
    return { ...summary, findings };
  }

  /** For a folder that has appeared or gone: clients do not report the files in it. */
  async updateDirectories(present: readonly string[], gone: ReadonlySet<string>): Promise<void> {
    const isGone = (file: string): boolean => ancestorsOf(file).some((above) => gone.has(above));
    await this.#updateFiles(this.publisher.identitiesOnShow().filter(isGone));
    const run = new WorkspaceRun(this.workspace, this.reporter, { isCancelled: () => false });
    await run.over(present, async (file) => (await this.updateFile(file)).outcome);
  }

  /** For when a file has changed, as a type may come from any. */
  async updateTypedFiles(): Promise<void> {
    await this.#updateFiles([...this.#typedFiles]);
  }

  /** Shows what is true of this file now, be it open, saved, ignored or deleted. */
  async updateFile(identity: string): Promise<Tally> {
    this.#typedFiles.delete(identity);
    const isCovered = this.isOn && this.workspace.folderOf(identity) !== undefined;
    const project = isCovered ? await this.workspace.projectOf(identity) : undefined;
    const document = this.checker.openDocumentOf(identity);
    if (document) {
      await this.checker.check(document);
      await this.checker.withTypes(document.uri);

      const outcome = document.verdict?.state ?? "skipped";
      return { outcome, findings: withoutHints(document.marks).length };
    }
    let outcome: FileOutcome = "skipped";
    try {
      if (project && isFile(identity) && !project.whySkipped(identity)) {
        return await this.#lintSaved(project, identity);
      }
    } catch (error) {
      this.reporter.failure(identity, error);
      outcome = "failed";
    }
    this.publisher.clear(identity);
    return { outcome, findings: 0 };
  }

  async #updateFiles(identities: Iterable<string>): Promise<void> {
    for (const identity of identities) {
      await this.updateFile(identity);
      await letOthersRun();
    }
  }

  async #lintSaved(project: Project, file: string): Promise<Tally> {
    this.workspace.noteHelperModuleOf(project, file);
    const { options } = project;
    const task = { path: file };
    const stats = statsOf(file);
    let result =
      (stats?.size ?? 0) > LONG_TEXT
        ? await this.#unlessChanged(file, () =>
            lintApart({ project: options, request: MARKS_ONLY }, task),
          )
        : lintFile(project, file, MARKS_ONLY);
    if (result?.awaitsTypes) {
      this.#typedFiles.add(file);
      result = await this.#unlessChanged(file, () => this.typed.lint(options, task, MARKS_ONLY));
    }
    if (!result) return this.updateFile(file);
    const { error, skipped, text, faults, findings } = result;
    if (error) this.reporter.log(file, error.message);
    this.reporter.faults(file, text, faults);

    const marks = withoutHints(findings);
    if (marks.length === 0) {
      this.publisher.clear(file);
    } else {
      this.poll.followFile(file, stats);
      this.publisher.publish(TextDocument.create(uriOf(file), "", 0, text), marks);
    }
    return { outcome: error ? "failed" : skipped ? "skipped" : "checked", findings: marks.length };
  }

  /** @returns Nothing if the file was changed or opened meanwhile. */
  async #unlessChanged(
    file: string,
    lint: () => Promise<FileResult | undefined>,
  ): Promise<FileResult | undefined> {
    const changedAt = (): number | undefined => statSync(file, { throwIfNoEntry: false })?.ctimeMs;
    const before = changedAt();
    const result = await lint();
    return changedAt() === before && !this.checker.openDocumentOf(file) ? result : undefined;
  }
}
