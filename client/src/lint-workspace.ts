import { commands } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { LINT_WORKSPACE, type LintSummary } from "../../server/src/lsp/protocol.ts";
import { count } from "./wording.ts";
import { announce, runOnWorkspace } from "./workspace-command.ts";

export async function lintWorkspace(client: LanguageClient): Promise<LintSummary | undefined> {
  const summary = await runOnWorkspace<LintSummary>(client, LINT_WORKSPACE);
  if (!summary) return undefined;
  if (summary.findings > 0 && !summary.cancelled) {
    await commands.executeCommand("workbench.action.problems.focus");
  }
  void announce(client, summary, count(summary.findings, "finding"));
  return summary;
}
