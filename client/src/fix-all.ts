import { languages, window } from "vscode";
import { ExecuteCommandRequest, type LanguageClient } from "vscode-languageclient/node";
import { FIX_ALL, type FixSummary } from "../../server/src/lsp/protocol.ts";
import { CHECKED_DOCUMENTS } from "./documents.ts";
import { count, inert } from "./wording.ts";

const STATUS_MESSAGE_MS = 5000;

export async function fixAll(client: LanguageClient): Promise<FixSummary | undefined> {
  const document = window.activeTextEditor?.document;
  if (!document || languages.match(CHECKED_DOCUMENTS, document) === 0) {
    void window.showInformationMessage("Loopless fixes JavaScript and TypeScript: open a file.");
    return undefined;
  }
  const uri = client.code2ProtocolConverter.asUri(document.uri);
  const params = { command: FIX_ALL, arguments: [{ uri }] };
  const summary: FixSummary = await client.sendRequest(ExecuteCommandRequest.type, params);
  announce(summary);
  return summary;
}

function announce({ fixed, remaining, obstacle }: FixSummary): void {
  if (obstacle) {
    void window.showWarningMessage(`Loopless left this file alone: ${inert(obstacle)}.`);
  } else if (remaining > 0) {
    const rest = `${count(remaining, "finding")} left, with no safe rewrite`;
    void window.showInformationMessage(`Loopless made ${count(fixed, "safe rewrite")}. ${rest}.`);
  } else {
    window.setStatusBarMessage(`Loopless made ${count(fixed, "safe rewrite")}.`, STATUS_MESSAGE_MS);
  }
}
