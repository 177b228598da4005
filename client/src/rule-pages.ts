import { commands, Uri, ViewColumn, window, workspace, type Diagnostic } from "vscode";
import { SHOW_RULE } from "./command-ids.ts";

/** The server links to a Markdown file, which VS Code would open as source. */
export function linkToPreview(diagnostic: Diagnostic): void {
  if (typeof diagnostic.code !== "object") return;
  const { value } = diagnostic.code;
  const target = Uri.from({ scheme: "command", path: SHOW_RULE, query: JSON.stringify([value]) });
  diagnostic.code = { value, target };
}

/** With no rule, it shows the list of them. */
export async function showRule(extension: Uri, rule: unknown): Promise<void> {
  const name = typeof rule === "string" && /^[a-z-]+$/.test(rule) ? rule : "README";
  const page = Uri.joinPath(extension, "docs/rules", `${name}.md`);
  const document = await workspace.openTextDocument(page);
  try {
    await commands.executeCommand("markdown.showPreviewToSide", page);
  } catch {
    // VS Code's Markdown extension can be disabled.
    await window.showTextDocument(document, ViewColumn.Beside);
  }
}
