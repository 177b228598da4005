import path from "node:path";
import type { TextDocuments } from "vscode-languageserver";
import { analyze, isSupportedFile, mayHaveFindings } from "../../engine/index.ts";
import { describeError } from "../../project/files/errors.ts";
import type { Project } from "../../project/project.ts";
import { skipByName, skipByText } from "../../project/search/skip-reasons.ts";
import type { DiagnosticPublisher } from "./diagnostics.ts";
import { LONG_TEXT, reviewApart } from "../analysis/long-texts.ts";
import type { OpenDocument, Verdict } from "./open-document.ts";
import { EXTENSION_BY_LANGUAGE } from "../protocol.ts";
import type { Reporter } from "../client/reporter.ts";
import { pathOf } from "../client/uris.ts";
import type { Workspace } from "../client/workspace.ts";

/** Long enough to take a burst of keystrokes as one change, and too short to notice. */
const TYPING_PAUSE_MS = 100;

interface CheckApart {
  controller: AbortController;
  done: Promise<void>;
}

/** Keeps the diagnostics of open documents up to date. */
export class DocumentChecker {
  readonly #scheduled = new Map<OpenDocument, NodeJS.Timeout>();
  readonly #runningApart = new Map<OpenDocument, CheckApart>();

  constructor(
    private readonly documents: TextDocuments<OpenDocument>,
    private readonly workspace: Workspace,
    private readonly publisher: DiagnosticPublisher,
    private readonly reporter: Reporter,
  ) {}

  schedule(document: OpenDocument): void {
    this.stopChecking(document);
    clearTimeout(this.#scheduled.get(document));
    const timer = setTimeout(() => void this.check(document), TYPING_PAUSE_MS);
    this.#scheduled.set(document, timer);
  }

  /** Ends the check of a long text that has changed or been closed. */
  stopChecking(document: OpenDocument): void {
    this.#runningApart.get(document)?.controller.abort();
    this.#runningApart.delete(document);
  }

  scheduleAll(): void {
    for (const document of this.documents.all()) {
      document.verdict = undefined;
      this.schedule(document);
    }
  }

  /** The open document at this URI, without waiting for a pause in the typing. */
  async upToDate(uri: string): Promise<OpenDocument | undefined> {
    const document = this.documents.get(uri);
    if (document && !document.verdict) await this.check(document);
    return document;
  }

  hasOpenDocumentBelow(directory: string): boolean {
    return this.documents.all().some(({ identity }) => identity.startsWith(directory + path.sep));
  }

  openDocumentAt(uri: string): OpenDocument | undefined {
    return this.documents.get(uri);
  }

  openDocumentOf(file: string): OpenDocument | undefined {
    return this.documents.all().find(({ identity }) => identity === file);
  }

  async check(document: OpenDocument): Promise<void> {
    clearTimeout(this.#scheduled.get(document));
    this.#scheduled.delete(document);
    const filename = this.#filenameOf(document);
    const project = await this.workspace.projectOf(filename);
    if (this.documents.get(document.uri) !== document) return;

    const running = this.#runningApart.get(document);
    if (running) return running.done;

    // Nothing is awaited from here on, so the text cannot change under its analysis.
    const verdict = this.#judge(document, filename, project);
    const text = document.content.getText();
    if (verdict.state !== "checked" || verdict.analysis || !mayHaveFindings(text)) {
      return this.#conclude(document, verdict);
    }
    const controller = new AbortController();
    const done = reviewApart(project, filename, text, controller.signal)
      .then(
        (analysis): Verdict => ({ ...verdict, analysis }),
        (error: unknown) => this.#failure(document, error),
      )
      .then((outcome) => {
        if (controller.signal.aborted) return;
        this.#runningApart.delete(document);
        this.#conclude(document, outcome);
      });
    this.#runningApart.set(document, { controller, done });
    return done;
  }

  #conclude(document: OpenDocument, verdict: Verdict): void {
    const { identity, content } = document;
    document.record(verdict);
    this.reporter.faults(identity, content.getText(), document.analysis?.faults ?? []);
    this.publisher.publish(content, document.marks, content.version);
  }

  /** It leaves a long text without its analysis. */
  #judge(document: OpenDocument, filename: string, project: Project): Verdict {
    const text = document.content.getText();
    try {
      const isOnDisk = pathOf(document.uri) !== undefined;
      const reason = isOnDisk
        ? project.whySkipped(filename, text)
        : (skipByName(filename) ?? skipByText(text));
      if (reason) return { state: "skipped", reason };
      this.workspace.noteHelperModuleOf(project, filename);
      const options = project.optionsFor(filename, text);
      const analysis =
        text.length <= LONG_TEXT && mayHaveFindings(text) ? analyze(text, options) : undefined;
      const configuration = project.configurationFor(filename).file;
      return { state: "checked", options, configuration, analysis };
    } catch (error) {
      return this.#failure(document, error);
    }
  }

  #failure({ identity }: OpenDocument, error: unknown): Verdict {
    this.reporter.failure(identity, error);
    return { state: "failed", reason: describeError(error) };
  }

  /** An untitled document counts as a file in the first folder; its language gives it a syntax. */
  #filenameOf({ uri, content }: OpenDocument): string {
    const file = pathOf(uri) ?? path.resolve(this.workspace.folders[0] ?? path.sep, "untitled");
    if (isSupportedFile(`file${path.extname(file)}`)) return file;
    return file + (EXTENSION_BY_LANGUAGE.get(content.languageId) ?? "");
  }
}
