import path from "node:path";
import { ConfigurationTarget, Range, Uri, window, workspace, WorkspaceEdit } from "vscode";
import {
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type FileEvent,
  type LanguageClient,
} from "vscode-languageclient/node";
import { NAME, type Configure } from "../../server/src/lsp/protocol.ts";
import {
  changeConfiguration,
  type ConfigurationChange,
} from "../../server/src/project/configuration/edit.ts";
import { showBriefly } from "./messages.ts";
import { inert } from "./wording.ts";

/** Turns a rule off or accepts a caveat, wherever the document gets its configuration from. */
export async function configure(
  client: LanguageClient,
  { uri, change, file }: Configure,
): Promise<void> {
  const target = file === undefined ? undefined : Uri.parse(file);
  const place = target ? inert(workspace.asRelativePath(target)) : "the settings";
  const deed = "turnOff" in change ? `turned off ${change.turnOff}` : `accepted "${change.accept}"`;
  try {
    if (!target) await changeSettings(Uri.parse(uri), change);
    else if (await changeFile(target, change)) {
      // VS Code's watcher is late, and misses some folders.
      const changes: FileEvent[] = [{ uri: file!, type: FileChangeType.Changed }];
      await client.sendNotification(DidChangeWatchedFilesNotification.type, { changes });
    } else {
      await window.showTextDocument(target);
      const rest = "which has unsaved changes. Save it for this to take effect";
      void window.showInformationMessage(`Loopless ${deed} in ${place}, ${rest}.`);
      return;
    }
    showBriefly(`Loopless ${deed} in ${place}.`);
  } catch (error) {
    const cause = inert(error instanceof Error ? error.message : String(error));
    void window.showErrorMessage(`Loopless could not change ${place}: ${cause}`);
  }
}

/** @returns Whether it is saved. What the user has typed there is theirs to save. */
async function changeFile(file: Uri, change: ConfigurationChange): Promise<boolean> {
  const document = await workspace.openTextDocument(file);
  const { isDirty } = document;
  const before = document.getText();
  const after = changeConfiguration(before, path.basename(file.fsPath) === "package.json", change);
  if (after === before) return !isDirty;
  const edit = new WorkspaceEdit();
  edit.replace(file, new Range(document.positionAt(0), document.positionAt(before.length)), after);
  if (!(await workspace.applyEdit(edit))) throw new Error("VS Code refused the edit");
  return !isDirty && document.save();
}

async function changeSettings(document: Uri, change: ConfigurationChange): Promise<void> {
  // An untitled document counts as a file in the first folder.
  const folder =
    document.scheme === "untitled"
      ? workspace.workspaceFolders?.[0]
      : workspace.getWorkspaceFolder(document);
  const settings = workspace.getConfiguration(NAME, folder?.uri ?? document);
  const target = folder ? ConfigurationTarget.WorkspaceFolder : ConfigurationTarget.Global;
  // VS Code merges the objects of all levels, but takes a list from the nearest alone.
  if ("accept" in change) {
    const accepted = new Set(settings.get<string[]>("accept", [])).add(change.accept);
    return settings.update("accept", [...accepted], target);
  }
  const levels = settings.inspect<object>("rules");
  const own = folder ? levels?.workspaceFolderValue : levels?.globalValue;
  return settings.update("rules", { ...own, [change.turnOff]: "off" }, target);
}
