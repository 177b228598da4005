import { ErrorCodes, ResponseError } from "vscode-languageserver";
import type { Connection, TextDocumentEdit, WorkspaceEdit } from "vscode-languageserver";
import { describeError } from "../../project/files/errors.ts";
import type { ClientFeatures } from "../client/features.ts";

import { FIX_ALL, type FixSummary, type WorkspaceFixes } from "../protocol.ts";

import type { Services } from "./services.ts";
import { adviceFor } from "../actions/advice.ts";
import { editsBetween, toWorkspaceEdit } from "../actions/text-edits.ts";
import type { Supervision } from "../workspace/run.ts";

const LABEL = "Loopless: safe rewrites";
const ANNOTATION_ID = "safe-rewrites";

export async function fixDocument(
  connection: Connection,
  { checker, features, fixer }: Services,
  uri: unknown,
): Promise<FixSummary> {
  const document = typeof uri === "string" ? await checker.upToDate(uri) : undefined;
  if (!document?.verdict) {
    const message = `${FIX_ALL} takes { "uri": … }, the URI of an open document.`;
    throw new ResponseError(ErrorCodes.InvalidParams, message);
  }
  const { verdict, content } = document;
  const leftAlone = (obstacle: string): FixSummary => ({ fixed: 0, remaining: 0, obstacle });
  if (verdict.state !== "checked") return leftAlone(verdict.reason);
  try {
    const original = content.getText();
    const { text, fixed, remaining } = await fixer.fix(verdict.options.filename, original);
    if (content.getText() !== original) return leftAlone("it changed while it was being fixed");
    if (fixed === 0) {
      await checker.withTypes(document.uri);
      const findings = (document.analysis ?? verdict.analysis)?.findings ?? [];
      return { fixed, remaining, advice: adviceFor(findings, verdict.options.accept ?? []) };
    }
    const edit = toWorkspaceEdit(content, editsBetween(original, text), features);
    const { applied } = await connection.workspace.applyEdit({ label: LABEL, edit });
    return applied ? { fixed, remaining } : leftAlone("the editor refused the edit");
  } catch (error) {
    return leftAlone(describeError(error));
  }
}

export async function fixWorkspace(
  connection: Connection,
  { workspaceFix, features }: Services,
  supervision: Supervision,
): Promise<WorkspaceFixes> {
  const fixes = await workspaceFix.run(supervision);
  if (fixes.changes.length === 0) return fixes;
  const edit = editToConfirm(fixes.changes, features);
  const { applied } = await connection.workspace.applyEdit({ label: LABEL, edit });
  return applied ? fixes : { ...fixes, fixed: 0, changes: [], cancelled: true };
}

function editToConfirm(changes: TextDocumentEdit[], features: ClientFeatures): WorkspaceEdit {
  if (!features.versionedEdits) {
    const editsByUri = changes.map(({ textDocument, edits }) => [textDocument.uri, edits]);
    return { changes: Object.fromEntries(editsByUri) };
  }
  if (!features.confirmsEdits) return { documentChanges: changes };
  return {
    changeAnnotations: { [ANNOTATION_ID]: { label: LABEL, needsConfirmation: true } },
    documentChanges: changes.map(({ textDocument, edits }) => ({
      textDocument,
      edits: edits.map((edit) => ({ ...edit, annotationId: ANNOTATION_ID })),
    })),
  };
}
