import { randomUUID } from "node:crypto";
import { commands, ProgressLocation, window, workspace } from "vscode";
import {
  ExecuteCommandRequest,
  type LanguageClient,
  WorkDoneProgress,
} from "vscode-languageclient/node";
import { LINT_WORKSPACE, type LintSummary } from "../../server/src/lsp/protocol.ts";

export async function lintWorkspace(client: LanguageClient): Promise<LintSummary | undefined> {
  if (!workspace.workspaceFolders?.length) {
    void window.showInformationMessage("Loopless has no workspace to lint: open a folder first.");
    return undefined;
  }
  const summary = await requestWithProgress(client);
  if (summary.findings > 0 && !summary.cancelled) {
    await commands.executeCommand("workbench.action.problems.focus");
  }
  void announce(summary, client);
  return summary;
}

/** Progress that a server starts goes to the status bar, where the Cancel button is hidden. */
function requestWithProgress(client: LanguageClient): Thenable<LintSummary> {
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
      const params = { command: LINT_WORKSPACE, workDoneToken };
      return await client.sendRequest(ExecuteCommandRequest.type, params, cancellation);
    } finally {
      listener.dispose();
    }
  });
}

async function announce(summary: LintSummary, client: LanguageClient): Promise<void> {
  const verb = summary.cancelled ? "was cancelled after" : "checked";
  const findings = count(summary.findings, "finding");
  const outcome = `Loopless ${verb} ${count(summary.files, "file")}: ${findings}.`;
  if (summary.failures === 0) {
    await window.showInformationMessage(outcome);
    return;
  }
  const failures = `${count(summary.failures, "path")} could not be checked.`;
  if (await window.showWarningMessage(`${outcome} ${failures}`, "Show Why")) {
    client.outputChannel.show();
  }
}

function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}
