import { window } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import {
  FIX_WORKSPACE,
  LINT_WORKSPACE,
  type WorkspaceFixes,
} from "../../server/src/lsp/protocol.ts";
import { runIfChosen } from "./messages.ts";
import type { Proposal } from "./review/proposal.ts";
import type { Review } from "./review/review.ts";
import { count } from "./wording.ts";
import { announce, runOnWorkspace } from "./workspace-command.ts";

/** @returns Whether the user applied any rewrites. */
export async function fixWorkspace(client: LanguageClient, review: Review): Promise<boolean> {
  const request = { dryRun: true, texts: true };
  const fixes = await runOnWorkspace<WorkspaceFixes>(client, FIX_WORKSPACE, request);
  if (!fixes) return false;
  const { changes, texts = [], fixed, failures, cancelled } = fixes;
  if (failures > 0 || cancelled) {
    const result =
      fixed > 0 ? `${count(fixed, "safe rewrite")} to review` : "nothing was rewritten";
    void announce(client, fixes, result);
  } else if (fixed === 0) {
    const message = `Loopless has no safe rewrite in ${count(fixes.files, "file")}. Lint Workspace lists any that have caveats.`;
    void runIfChosen(window.showInformationMessage(message, "Lint Workspace"), LINT_WORKSPACE);
  }
  if (fixed === 0) return false;
  const converter = client.protocol2CodeConverter;
  const edit = await converter.asWorkspaceEdit({ documentChanges: changes });
  const edits = new Map(edit.entries().map(([uri, own]) => [uri.toString(), own]));
  return review.open(
    changes.map(({ textDocument }, index): Proposal => {
      const uri = converter.asUri(textDocument.uri);
      return { uri, edits: edits.get(uri.toString())!, ...texts[index]!, isChosen: true };
    }),
  );
}
