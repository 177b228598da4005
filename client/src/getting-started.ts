/** What the walkthrough's buttons do. */
import {
  commands,
  ConfigurationTarget,
  Uri,
  ViewColumn,
  window,
  workspace,
  type ExtensionContext,
} from "vscode";

const FIX_ON_SAVE = "source.fixAll.loopless";

/** A fresh copy on disk, so that it can be fixed and saved like any file, outside the user's project. */
export async function openSample({
  extensionUri,
  globalStorageUri,
}: ExtensionContext): Promise<void> {
  const folder = Uri.joinPath(Uri.file(globalStorageUri.fsPath), "sample");
  const sample = Uri.joinPath(folder, "loopless-sample.ts");
  const isUnsaved = workspace.textDocuments.some(
    ({ uri, isDirty }) => isDirty && uri.toString() === sample.toString(),
  );
  if (!isUnsaved) {
    const text = await workspace.fs.readFile(Uri.joinPath(extensionUri, "walkthrough/sample.ts"));
    // With a configuration of its own, what is tried on the sample leaves the user's settings alone.
    const manifest = Buffer.from('{ "type": "module", "loopless": { "types": "off" } }\n');
    await workspace.fs.writeFile(Uri.joinPath(folder, "package.json"), manifest);
    await workspace.fs.writeFile(sample, text);
  }
  // `showTextDocument` would keep it open for minutes after its tab, with its findings in the panel.
  await commands.executeCommand("vscode.open", sample, {
    viewColumn: ViewColumn.Beside,
    preview: false,
  });
}

export async function setUpFixOnSave(): Promise<void> {
  const here = { label: "In this workspace", target: ConfigurationTarget.Workspace };
  const everywhere = { label: "In all my projects", target: ConfigurationTarget.Global };
  const choice = await window.showQuickPick(
    workspace.workspaceFolders?.length ? [here, everywhere] : [everywhere],
    // The walkthrough takes the focus back after a click.
    { placeHolder: "Where should saving a file apply its safe rewrites?", ignoreFocusOut: true },
  );
  if (!choice) return;
  const settings = workspace.getConfiguration("editor", null);
  const levels = settings.inspect<string[] | object>("codeActionsOnSave");
  const own = choice === here ? levels?.workspaceValue : levels?.globalValue;
  // A list is not merged with the level above, so one that is inherited has to be repeated.
  const base = own ?? (Array.isArray(levels?.globalValue) ? levels.globalValue : {});
  const actions = Array.isArray(base)
    ? [...new Set([...base, FIX_ON_SAVE])]
    : { ...base, [FIX_ON_SAVE]: "explicit" };
  await settings.update("codeActionsOnSave", actions, choice.target);
  void window.showInformationMessage(
    `Saving a file now applies its safe rewrites, ${choice.label.toLowerCase().replace("my", "your")}.`,
  );
}
