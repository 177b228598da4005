import type { TextDocumentContentChangeEvent } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Options } from "../../engine/types.ts";
import type { Review } from "../analysis/long-texts.ts";
import { markOf, moveMarks, type Mark } from "./marks.ts";
import { identityOf } from "../client/uris.ts";

/** What came of checking a text. */
export type Verdict =
  | {
      state: "checked";
      options: Options;
      /** The file that the options come from. */
      configuration?: string;
      /** Absent where the text cannot hold a finding. */
      analysis?: Review;
    }
  | { state: "skipped" | "failed"; reason: string };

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
    }
    this.revision = ++lastRevision;
    this.verdict = undefined;
    return this;
  }

  /** Code is broken for most of the time that it is typed, so a syntax error keeps the old marks. */
  record(verdict: Verdict): void {
    this.verdict = verdict;
    const { analysis } = this;
    if (!analysis?.syntaxError) this.marks = analysis?.findings.map(markOf) ?? [];
  }
}
