import { Position, window, workspace, type WorkspaceEdit } from "vscode";
import type { LanguageClient, TextDocumentEdit } from "vscode-languageclient/node";
import { FIX_WORKSPACE, type WorkspaceFixes } from "../../server/src/lsp/protocol.ts";
import { count } from "./wording.ts";
import { announce, runOnWorkspace } from "./workspace-command.ts";

/** @returns Whether the user applied the rewrites. */
export async function fixWorkspace(client: LanguageClient): Promise<boolean> {
  const fixes = await runOnWorkspace<WorkspaceFixes>(client, FIX_WORKSPACE, { dryRun: true });
  if (!fixes) return false;
  const { changes, fixed } = fixes;
  const edit = await client.protocol2CodeConverter.asWorkspaceEdit({ documentChanges: changes });
  if (changes.some((change) => isStale(client, change))) {
    void window.showWarningMessage(
      "A file changed while Loopless was fixing it. Please try again.",
    );
    return false;
  }
  const result = `${count(fixed, "safe rewrite")} in ${count(changes.length, "file")} to review`;
  void announce(client, fixes, fixed > 0 ? result : "nothing was rewritten");
  return fixed > 0 && workspace.applyEdit(withPreview(edit), { isRefactoring: true });
}

/** VS Code's own edits carry no version. With none, the server read the file from disk. */
function isStale(client: LanguageClient, { textDocument }: TextDocumentEdit): boolean {
  const uri = client.protocol2CodeConverter.asUri(textDocument.uri).toString();
  const open = workspace.textDocuments.find((document) => document.uri.toString() === uri);
  if (!open) return false;
  return textDocument.version === null ? open.isDirty : open.version !== textDocument.version;
}

/**
 * Only an edit that needs confirmation opens the preview, and every such edit starts unticked.
 * So an empty one opens it, and the user need not tick each file.
 */
function withPreview(edit: WorkspaceEdit): WorkspaceEdit {
  const [uri] = edit.entries()[0]!;
  edit.insert(uri, new Position(0, 0), "", { label: "No change", needsConfirmation: true });
  return edit;
}
