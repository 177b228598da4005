import { commands, DiagnosticSeverity, languages, Range, window, type Uri } from "vscode";
import { ExecuteCommandRequest, type LanguageClient } from "vscode-languageclient/node";
import { FIX_ALL, LINT_WORKSPACE, NAME, type FixSummary } from "../../server/src/lsp/protocol.ts";
import { CHECKED_DOCUMENTS } from "./documents.ts";
import { runIfChosen, showBriefly } from "./messages.ts";
import { count, inert } from "./wording.ts";

/** @param named The light bulb names its document. By default, it is the active one. */
export async function fixAll(
  client: LanguageClient,
  named?: { uri?: unknown },
): Promise<FixSummary | undefined> {
  const document = window.activeTextEditor?.document;
  const active =
    document && languages.match(CHECKED_DOCUMENTS, document) > 0 ? document.uri : undefined;
  const uri =
    typeof named?.uri === "string"
      ? named.uri
      : active && client.code2ProtocolConverter.asUri(active);
  if (!uri) {
    void window.showInformationMessage("Loopless fixes JavaScript and TypeScript: open a file.");
    return undefined;
  }
  const params = { command: FIX_ALL, arguments: [{ uri }] };
  const summary: FixSummary = await client.sendRequest(ExecuteCommandRequest.type, params);
  void announce(summary, client.protocol2CodeConverter.asUri(uri));
  return summary;
}

async function announce(
  { fixed, remaining, obstacle, advice }: FixSummary,
  uri: Uri,
): Promise<void> {
  if (obstacle) {
    await window.showWarningMessage(`Loopless left this file alone: ${inert(obstacle)}.`);
    return;
  }
  const made = `Loopless made ${count(fixed, "safe rewrite")}.`;
  if (remaining === 0 && !advice) return showBriefly(made);
  const message = advice
    ? `Loopless has no safe rewrite for this file. ${advice}`
    : `${made} ${count(remaining, "finding")} left, with no safe rewrite.`;
  if (remaining === 0 && !firstFindingIn(uri))
    return runIfChosen(window.showInformationMessage(message, "Lint Workspace"), LINT_WORKSPACE);
  if (await window.showInformationMessage(message, "Go to Finding")) await goToFirstFinding(uri);
}

function firstFindingIn(uri: Uri): Range | undefined {
  const findings = languages.getDiagnostics(uri).filter(({ source }) => source === NAME);
  return (findings.find(({ severity }) => severity !== DiagnosticSeverity.Hint) ?? findings[0])
    ?.range;
}

async function goToFirstFinding(uri: Uri): Promise<void> {
  const start = firstFindingIn(uri)?.start;
  if (!start) return;
  await commands.executeCommand("vscode.open", uri, { selection: new Range(start, start) });
}
