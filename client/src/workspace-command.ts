import { randomUUID } from "node:crypto";
import { ProgressLocation, window, workspace } from "vscode";
import {
  ExecuteCommandRequest,
  type LanguageClient,
  WorkDoneProgress,
} from "vscode-languageclient/node";
import type { RunSummary } from "../../server/src/lsp/protocol.ts";
import { count, inert } from "./wording.ts";

/** Progress that a server starts goes to the status bar, where the Cancel button is hidden. */
export async function runOnWorkspace<Summary extends RunSummary>(
  client: LanguageClient,
  command: string,
  ...args: unknown[]
): Promise<Summary | undefined> {
  if (!workspace.workspaceFolders?.length) {
    void window.showInformationMessage("Loopless has no workspace to check: open a folder first.");
    return undefined;
  }
  const options = { location: ProgressLocation.Notification, title: "Loopless", cancellable: true };
  return window.withProgress(options, async (progress, cancellation) => {
    const workDoneToken = randomUUID();
    let shown = 0;
    const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
      if (step.kind === "end") return;
      const { message, percentage = shown } = step;
      progress.report({ message, increment: percentage - shown });
      shown = percentage;
    });
    try {
      const params = { command, arguments: args, workDoneToken };
      return await client.sendRequest(ExecuteCommandRequest.type, params, cancellation);
    } finally {
      listener.dispose();
    }
  });
}

export async function announce(
  client: LanguageClient,
  summary: RunSummary,
  result: string,
): Promise<void> {
  const verb = summary.cancelled ? "was cancelled after" : "checked";
  const outcome = `Loopless ${verb} ${count(summary.files, "file")}: ${result}.`;
  if (summary.failures === 0) {
    await window.showInformationMessage(outcome);
    return;
  }
  const failures = `${count(summary.failures, "path")} could not be checked${summary.cause ? ` (${inert(summary.cause)})` : ""}.`;
  if (await window.showWarningMessage(`${outcome} ${failures}`, "Show Why")) {
    client.outputChannel.show();
  }
}
