import { languages, window, workspace } from "vscode";
import { discardEditors, until } from "./editor.ts";

/**
 * VS Code cancels a request for code actions when any extension adds a provider, and the built-in ones add
 * theirs some seconds after their first file opens. Each has done so once it reports a syntax error.
 */
export async function startBuiltInExtensions(): Promise<void> {
  for (const language of ["javascript", "typescript", "json"]) {
    const document = await workspace.openTextDocument({ language, content: "{ ] ,\n" });
    await window.showTextDocument(document);
    await until(`an error in ${language}`, () => languages.getDiagnostics(document.uri).length > 0);
  }
  await discardEditors();
}
