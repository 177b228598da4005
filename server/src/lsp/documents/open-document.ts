import type { TextDocumentContentChangeEvent } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Options } from "../../engine/types.ts";
import type { Place } from "../../project/files/errors.ts";
import type { Review } from "../analysis/long-texts.ts";
import { isAt, markOf, moveMarks, provisionalMarks, type Mark } from "./marks.ts";
import { identityOf } from "../client/uris.ts";
import type { NoticeMark } from "./notices.ts";

/** What came of checking a text. */
export type Verdict =
  | {
      state: "checked";
      options: Options;
      /** The file that the options come from. */
      configuration?: string;
      /** The editor's settings that this file takes the place of. */
      overridden?: string[];
      /** Absent where the text cannot hold a finding. */
      analysis?: Review;
      /** What it was without types, where `analysis` is with them. */
      untyped?: Review;
      notices?: NoticeMark[];
    }
  | { state: "skipped" | "failed"; reason: string; place?: Place };

export type Checked = Extract<Verdict, { state: "checked" }>;

let lastRevision = 0;

/** A document in the editor, and what is known about its current text. */
export class OpenDocument {
  readonly uri: string;
  readonly identity: string;
  /** Unlike a client's version, it does not start again when the document is reopened. */
  revision = ++lastRevision;
  /** Always of the current text and configuration: a change to either discards it. */
  verdict: Verdict | undefined;
  marks: readonly Mark[] = [];
  /** On suppression comments. They are no findings. */
  notices: readonly Mark[] = [];
  /** Where the last text that types decided would have had findings without them. */
  #refuted: readonly Mark[] = [];
  hasBeenChecked = false;
  /** Another file has changed since its types were asked for. */
  mayHaveOldTypes = false;

  constructor(readonly content: TextDocument) {
    this.uri = content.uri;
    this.identity = identityOf(content.uri);
  }

  get analysis(): Review | undefined {
    return this.verdict?.state === "checked" ? this.verdict.analysis : undefined;
  }

  update(changes: readonly TextDocumentContentChangeEvent[], version: number): this {
    for (const change of changes) {
      const before = this.content.getText();
      const range = "range" in change ? change.range : undefined;
      const replaced = range
        ? { start: this.content.offsetAt(range.start), end: this.content.offsetAt(range.end) }
        : { start: 0, end: before.length };
      TextDocument.update(this.content, [change], version);
      this.marks = moveMarks(this.marks, before, this.content.getText(), replaced);
      this.notices = moveMarks(this.notices, before, this.content.getText(), replaced);
      this.#refuted = moveMarks(this.#refuted, before, this.content.getText(), replaced);
    }
    this.revision = ++lastRevision;
    this.verdict = undefined;
    return this;
  }

  /** Whether it has a finding on which the types have never had their say. */
  hasNewDoubt({ findings, dependOnTypes }: Review): boolean {
    const known = [...this.marks, ...this.#refuted];
    const isInDoubt = ({ head }: Mark): boolean =>
      !dependOnTypes ||
      dependOnTypes.some(({ start, end }) => start <= head.start && head.start < end);
    return findings.some((one) => isInDoubt(one) && !known.some((mark) => isAt(mark, one)));
  }

  /** Code is broken for most of the time that it is typed, so a syntax error keeps the old marks. */
  record(verdict: Verdict): void {
    this.verdict = verdict;
    this.hasBeenChecked = true;

    const { analysis } = this;
    if (analysis?.syntaxError) return;
    this.notices = (verdict.state === "checked" && verdict.notices) || [];
    this.marks = analysis?.awaitsTypes
      ? provisionalMarks(analysis, this.marks, this.#refuted)
      : (analysis?.findings.map(markOf) ?? []);
    if (verdict.state !== "checked" || !verdict.untyped) return;

    this.#refuted = verdict.untyped.findings
      .map(markOf)
      .filter((mark) => !this.marks.some((one) => isAt(one, mark)));
  }
}
