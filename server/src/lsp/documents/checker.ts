import path from "node:path";
import type { TextDocuments } from "vscode-languageserver";
import { mayHaveFindings } from "../../engine/index.ts";
import { placeOfSetting } from "../../project/configuration/configuration.ts";
import { describeError, FileError } from "../../project/files/errors.ts";
import { hold } from "../../project/linting/first-look.ts";
import type { Project } from "../../project/project.ts";
import { holdsCode, skipByName, skipByText } from "../../project/search/skip-reasons.ts";
import type { DiagnosticPublisher } from "./diagnostics.ts";
import { within } from "../analysis/deadline.ts";
import { LONG_TEXT, reviewApart, reviewHere, reviewOf } from "../analysis/long-texts.ts";
import type { TypedProcess } from "../analysis/typed-process.ts";
import { areSameMarks } from "./marks.ts";
import { noticeMarks } from "./notices.ts";
import type { Checked, OpenDocument, Verdict } from "./open-document.ts";
import { EXTENSION_BY_LANGUAGE } from "../protocol.ts";
import type { Reporter } from "../client/reporter.ts";
import { causeFirst } from "../client/causes.ts";
import { TURNED_OFF, TurnedOffProject } from "../client/turned-off-project.ts";
import { overriddenBy } from "./overridden.ts";
import { pathOf } from "../client/uris.ts";
import type { Workspace } from "../client/workspace.ts";

/** Long enough to take a burst of keystrokes as one change, and too short to notice. */
const TYPING_PAUSE_MS = 100;

/** How long a new finding is held back for its types, before it is shown without. */
const PATIENCE_MS = { afterOpening: 2000, afterTyping: 250 };

/** After this long with no change, other documents are checked against what has changed. */
const FOLLOWING_PAUSE_MS = 400;

interface CheckApart {
  controller: AbortController;
  /** The document has a verdict, perhaps without its types. */
  shown: Promise<void>;
  done: Promise<void>;
}

/** Keeps the diagnostics of open documents up to date. */
export class DocumentChecker {
  readonly #scheduled = new Map<OpenDocument, NodeJS.Timeout>();
  readonly #runningApart = new Map<OpenDocument, CheckApart>();
  #following: NodeJS.Timeout | undefined;

  constructor(
    private readonly documents: TextDocuments<OpenDocument>,
    private readonly workspace: Workspace,
    private readonly publisher: DiagnosticPublisher,
    private readonly reporter: Reporter,
    private readonly typed: TypedProcess,
  ) {}

  schedule(document: OpenDocument): void {
    this.stopChecking(document);
    clearTimeout(this.#scheduled.get(document));
    const timer = setTimeout(() => void this.check(document), TYPING_PAUSE_MS);
    this.#scheduled.set(document, timer);
  }

  /** Ends the check of a text that has changed or been closed. */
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

  /** The same, once the types have had their say. @param isBrief Wait no longer than a finding does. */
  async withTypes(uri: string, isBrief = false): Promise<OpenDocument | undefined> {
    const document = await this.upToDate(uri);
    const done = document?.analysis?.awaitsTypes && this.#runningApart.get(document)?.done;
    if (done) await (isBrief ? within(PATIENCE_MS.afterTyping, done) : done);
    return document;
  }

  /** A type may come from any file, so what types have decided in the other documents is decided again. */
  followChange(changed?: OpenDocument): void {
    const others = this.documents.all().filter((document) => document !== changed);
    for (const document of others) document.mayHaveOldTypes = true;
    clearTimeout(this.#following);
    this.#following = setTimeout(() => {
      for (const document of this.documents.all()) {
        const { verdict, mayHaveOldTypes } = document;
        const untyped = verdict?.state === "checked" ? verdict.untyped : undefined;
        if (mayHaveOldTypes && (untyped || this.#runningApart.has(document)))
          void this.#checkTypesAgain(document);
      }
    }, FOLLOWING_PAUSE_MS);
  }

  async #checkTypesAgain(document: OpenDocument): Promise<void> {
    await this.#runningApart.get(document)?.done;
    const { verdict, mayHaveOldTypes } = document;
    if (verdict?.state !== "checked" || !verdict.untyped || !mayHaveOldTypes) return;
    const isCurrent = (): boolean =>
      document.verdict === verdict && this.documents.get(document.uri) === document;
    const next = await this.#addTypes(
      document,
      { ...verdict, analysis: verdict.untyped },
      isCurrent,
    );
    if (next && isCurrent()) this.#conclude(document, next);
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
    if (running) return running.shown;

    // Nothing is awaited from here on, so the text cannot change under its analysis.
    const verdict = this.#judge(document, filename, project);
    const text = document.content.getText();
    const isLong = verdict.state === "checked" && !verdict.analysis && mayHaveFindings(text);
    if (verdict.state !== "checked" || !(isLong || verdict.analysis?.awaitsTypes))
      return this.#conclude(document, verdict);

    const controller = new AbortController();
    const { signal } = controller;
    const untyped = isLong
      ? reviewApart(project, filename, text, signal).then(
          (analysis): Verdict => ({ ...verdict, analysis }),
          (error: unknown) => this.#failure(document, error),
        )
      : Promise.resolve(verdict);
    const done = untyped.then(async (first) => {
      const awaitsTypes = first.state === "checked" && first.analysis?.awaitsTypes;
      const last = awaitsTypes
        ? await this.#addTypes(document, first, () => !signal.aborted)
        : first;
      if (signal.aborted) return;
      this.#runningApart.delete(document);
      this.#conclude(document, last!);
    });
    const shown = untyped.then(async (first) => {
      const review = first.state === "checked" ? first.analysis : undefined;
      if (!review?.awaitsTypes) return done;
      if (!document.hasBeenChecked) await within(PATIENCE_MS.afterOpening, done);
      else if (document.hasNewDoubt(review)) await within(PATIENCE_MS.afterTyping, done);
      if (this.#runningApart.get(document)?.controller === controller)
        this.#conclude(document, first);
    });
    this.#runningApart.set(document, { controller, shown, done });
    return shown;
  }

  /** @returns Nothing if it was not wanted any more. */
  async #addTypes(
    document: OpenDocument,
    verdict: Checked,
    isWanted: () => boolean,
  ): Promise<Verdict | undefined> {
    const path = verdict.options.filename;
    const text = document.content.getText();
    const prospects = verdict.analysis?.prospects;
    const task = { path, contents: text, firstLook: prospects && hold({ text, prospects }) };
    const project = await this.workspace.projectOf(path);
    document.mayHaveOldTypes = false;
    const result = await this.typed.lint(project.options, task, {}, isWanted);
    if (!result) return undefined;
    if (!result.error) return { ...verdict, analysis: reviewOf(result), untyped: verdict.analysis };
    this.reporter.log(path, result.error.message);
    return { ...verdict, analysis: { ...verdict.analysis!, awaitsTypes: false } };
  }

  #conclude(document: OpenDocument, verdict: Verdict): void {
    const { identity, content } = document;
    const shown = document.verdict && document.marks;
    document.record(verdict);
    const onlyAddsTypes = verdict.state === "checked" && verdict.untyped;
    if (onlyAddsTypes && shown && areSameMarks(shown, document.marks)) return;
    this.reporter.faults(identity, content.getText(), document.analysis?.faults ?? []);
    this.publisher.publish(content, [...document.marks, ...document.notices], content.version);
  }

  /** It leaves a long text without its analysis. */
  #judge(document: OpenDocument, filename: string, project: Project): Verdict {
    if (project instanceof TurnedOffProject) return { state: "skipped", reason: TURNED_OFF };
    const text = document.content.getText();
    try {
      const isOnDisk = pathOf(document.uri) !== undefined;
      const reason = isOnDisk
        ? project.whySkipped(filename, text)
        : (skipByName(filename) ?? skipByText(text));
      if (reason) return { state: "skipped", reason };
      this.workspace.noteHelperModuleOf(project, filename);
      checkHelperModule(project, filename);
      const options = project.optionsFor(filename, text);
      const analysis =
        text.length <= LONG_TEXT && mayHaveFindings(text)
          ? reviewHere(project, text, options)
          : undefined;
      const { file: configuration, settings } = project.configurationFor(filename);
      const overridden = configuration
        ? overriddenBy(settings, project.options.fallback)
        : undefined;
      const notices = text.length <= LONG_TEXT ? noticeMarks(text, options) : [];
      return { state: "checked", notices, options, configuration, overridden, analysis };
    } catch (error) {
      return this.#failure(document, error);
    }
  }

  #failure({ identity }: OpenDocument, error: unknown): Verdict {
    this.reporter.failure(identity, error);
    if (!(error instanceof FileError)) return { state: "failed", reason: describeError(error) };
    return {
      state: "failed",
      reason: causeFirst(error, this.workspace.folders),
      place: error.place,
    };
  }

  /** An untitled document counts as a file in the first folder; its language gives it a syntax. */
  #filenameOf({ uri, content }: OpenDocument): string {
    const file = pathOf(uri) ?? path.resolve(this.workspace.folders[0] ?? path.sep, "untitled");
    if (holdsCode(`file${path.extname(file)}`)) return file;
    return file + (EXTENSION_BY_LANGUAGE.get(content.languageId) ?? "");
  }
}

/** @throws FileError, whose place is where the configuration names the module. */
function checkHelperModule(project: Project, filename: string): void {
  const { file } = project.configurationFor(filename);
  try {
    project.helperFileFor(filename);
  } catch (error) {
    if (!file || !(error instanceof FileError)) throw error;
    throw new FileError(error.path, error.reason, placeOfSetting(file, { keys: ["library"] }));
  }
}
