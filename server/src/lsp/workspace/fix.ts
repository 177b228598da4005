import { TextDocument } from "vscode-languageserver-textdocument";
import type { TextDocumentEdit } from "vscode-languageserver";
import { mayHaveFindings } from "../../engine/index.ts";
import { describeError, FileError } from "../../project/files/errors.ts";
import { skipByText } from "../../project/search/skip-reasons.ts";
import { readSource } from "../../project/files/source-file.ts";
import type { DocumentChecker } from "../documents/checker.ts";
import type { Fixer } from "../analysis/fixer.ts";
import type { WorkspaceFixes } from "../protocol.ts";
import type { Reporter } from "../client/reporter.ts";
import type { SafeFixes } from "../analysis/safe-fixes.ts";
import { oneEditBetween, toTextEdit } from "../actions/text-edits.ts";
import { uriOf } from "../client/uris.ts";
import { WorkspaceRun, type FileOutcome, type Supervision } from "./run.ts";
import type { Workspace } from "../client/workspace.ts";

interface FixedFile extends SafeFixes {
  file: string;
  original: string;
}

/** Works out the safe rewrites of every file. Applying them is left to the client. */
export class WorkspaceFix {
  constructor(
    private readonly workspace: Workspace,
    private readonly checker: DocumentChecker,
    private readonly reporter: Reporter,
    private readonly fixer: Fixer,
  ) {}

  async run(supervision: Supervision, withTexts = false): Promise<WorkspaceFixes> {
    this.workspace.forgetProjects();
    const fixedFiles: FixedFile[] = [];
    const run = new WorkspaceRun(this.workspace, this.reporter, supervision);
    const summary = await run.over(this.workspace.folders, (file) => this.#fix(file, fixedFiles));

    const result: WorkspaceFixes = { ...summary, fixed: 0, changes: [] };
    if (withTexts) result.texts = [];
    for (const fixedFile of summary.cancelled ? [] : fixedFiles) {
      try {
        result.changes.push(this.#changeFor(fixedFile));
        const { original, text, fixed } = fixedFile;
        result.texts?.push({ before: original, after: text, fixed });
        result.fixed += fixed;
      } catch (error) {
        this.#logFailure(fixedFile.file, error);
        result.files -= 1;
        result.failures += 1;
      }
    }
    return result;
  }

  async #fix(file: string, fixedFiles: FixedFile[]): Promise<FileOutcome> {
    try {
      const open = this.checker.openDocumentOf(file)?.content;
      const original = open?.getText() ?? readSource(file).text;
      if (skipByText(original)) return "skipped";
      if (!mayHaveFindings(original)) return "checked";
      const fixes = await this.fixer.fix(file, original);
      if (fixes.fixed > 0) fixedFiles.push({ ...fixes, file, original });
      return "checked";
    } catch (error) {
      this.#logFailure(file, error);
      return "failed";
    }
  }

  /** The user goes on working during a run, so each text is compared once more at its end. */
  #changeFor({ file, original, text }: FixedFile): TextDocumentEdit {
    const open = this.checker.openDocumentOf(file)?.content;
    const content = open ?? savedContent(file);
    if (content.getText() !== original) throw new Error("it changed after it was read");
    return {
      textDocument: { uri: content.uri, version: open?.version ?? null },
      edits: [toTextEdit(content, oneEditBetween(original, text))],
    };
  }

  #logFailure(file: string, error: unknown): void {
    const isOwn = error instanceof FileError && error.path === file;
    this.reporter.log(file, isOwn ? error.reason : `was not fixed: ${describeError(error)}`);
  }
}

function savedContent(file: string): TextDocument {
  const { text, encoding } = readSource(file);
  // An editor would open it as UTF-8, and lose characters when it saves.
  if (encoding.charset === "latin1") throw new Error("it is not UTF-8; use loopless --fix");
  return TextDocument.create(uriOf(file), "", 0, text);
}
