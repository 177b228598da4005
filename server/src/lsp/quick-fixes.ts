import { CodeActionKind, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { CodeAction, CodeActionParams, Command } from "vscode-languageserver";
import type { Range, WorkspaceEdit } from "vscode-languageserver";
import type { Finding, Fix } from "../engine/types.ts";
import { describeError } from "../project/errors.ts";
import { isJsonObject } from "../project/json-file.ts";
import type { ClientFeatures } from "./client-features.ts";
import { toDiagnostic, toLspRange } from "./diagnostics.ts";
import type { DocumentChecker } from "./document-checker.ts";
import type { OpenDocument } from "./open-document.ts";
import type { Reporter } from "./reporter.ts";

/** Takes a `FixReference`. It is for clients that have no other way to refuse a stale edit. */
export const APPLY_FIX = "loopless.applyFix";

/** Names one fix in one revision of a text. The client hands it back when the fix is chosen. */
interface FixReference {
  uri: string;
  revision: number;
  offset: number;
  title: string;
}

type Delivery = "on-resolve" | "by-command" | "in-action";

/**
 * Resolving comes first because VS Code ignores the version on a code action's edit, but does
 * resolve an action just before it applies it.
 */
export function deliveryFor(features: ClientFeatures): Delivery {
  if (features.actionLiterals && features.resolvesEdits) return "on-resolve";
  if (features.actionLiterals && features.versionedEdits) return "in-action";
  return features.appliesEdits ? "by-command" : "in-action";
}

export class QuickFixes {
  constructor(
    private readonly checker: DocumentChecker,
    private readonly features: ClientFeatures,
    private readonly reporter: Reporter,
  ) {}

  async list({
    textDocument,
    range,
    context,
  }: CodeActionParams): Promise<(CodeAction | Command)[]> {
    const kinds: string[] = [CodeActionKind.Empty, CodeActionKind.QuickFix];
    if (context.only && !context.only.some((kind) => kinds.includes(kind))) return [];
    const document = await this.checker.upToDate(textDocument.uri);
    if (!document?.analysis) return [];
    return document.analysis.findings
      .filter(({ head }) => shareALine(toLspRange(document.content, head), range))
      .flatMap((finding) => this.#actionFor(document, finding) ?? []);
  }

  async resolve(action: CodeAction): Promise<CodeAction> {
    return action.edit ? action : { ...action, edit: await this.editFor(action.data) };
  }

  /** @throws ResponseError if the text has changed since the fix was offered. */
  async editFor(reference: unknown): Promise<WorkspaceEdit> {
    const { uri, revision, offset, title } = isJsonObject(reference) ? reference : {};
    const document = await this.checker.upToDate(String(uri));
    const finding = document?.analysis?.findings.find(
      ({ head, fix }) => head.start === offset && fix?.title === title,
    );
    if (!document || document.revision !== revision || !finding?.fix) {
      const message = "The text has changed since this fix was offered.";
      throw new ResponseError(LSPErrorCodes.ContentModified, message);
    }
    const edit = this.#print(document, finding.rule, finding.fix);
    if (edit) return edit;
    const message = `Loopless could not write the ${finding.rule} fix. Its log has the cause.`;
    throw new ResponseError(LSPErrorCodes.RequestFailed, message);
  }

  #actionFor(document: OpenDocument, finding: Finding): CodeAction | Command | undefined {
    const { fix, head, rule } = finding;
    if (!fix) return undefined;
    const { title } = fix;
    const { uri, revision } = document;
    const reference: FixReference = { uri, revision, offset: head.start, title };
    const action: CodeAction = {
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toDiagnostic(document.content, finding)],
      isPreferred: fix.safety === "safe",
    };
    switch (deliveryFor(this.features)) {
      case "on-resolve":
        return { ...action, data: reference };
      case "by-command": {
        const command = { title, command: APPLY_FIX, arguments: [reference] };
        return this.features.actionLiterals ? { ...action, command } : command;
      }
      case "in-action": {
        const edit = this.#print(document, rule, fix);
        return edit && { ...action, edit };
      }
    }
  }

  /** One workspace edit is one undo step, however many places it touches. */
  #print(document: OpenDocument, rule: string, fix: Fix): WorkspaceEdit | undefined {
    const { uri, identity, content } = document;
    try {
      const edits = fix
        .edits()
        .map((edit) => ({ range: toLspRange(content, edit), newText: edit.text }));
      return this.features.versionedEdits
        ? { documentChanges: [{ textDocument: { uri, version: content.version }, edits }] }
        : { changes: { [uri]: edits } };
    } catch (error) {
      this.reporter.log(identity, `the rule ${rule} failed: ${describeError(error)}`);
      return undefined;
    }
  }
}

/** Whole lines, so that the cursor may also be in the indentation or after the brace. */
function shareALine(a: Range, b: Range): boolean {
  return a.start.line <= b.end.line && b.start.line <= a.end.line;
}
