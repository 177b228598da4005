import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import {
  type CodeAction,
  commands,
  type Diagnostic,
  languages,
  type TextEditor,
  Uri,
  window,
  workspace,
} from "vscode";

const GIVE_UP_AFTER_MS = 60_000;
const ACTIONS_TO_RESOLVE = 10;

export function fileUri(path: string): Uri {
  const folder = workspace.workspaceFolders?.[0];
  assert.ok(folder, "no folder is open");
  return Uri.joinPath(folder.uri, path);
}

export async function open(path: string): Promise<TextEditor> {
  return window.showTextDocument(fileUri(path));
}

export async function write(path: string, text: string): Promise<Uri> {
  await workspace.fs.writeFile(fileUri(path), Buffer.from(text));
  return fileUri(path);
}

export async function read(path: string): Promise<string> {
  return Buffer.from(await workspace.fs.readFile(fileUri(path))).toString();
}

export async function remove(path: string): Promise<void> {
  await workspace.fs.delete(fileUri(path), { recursive: true });
}

export async function append(editor: TextEditor, text: string): Promise<void> {
  const end = editor.document.positionAt(editor.document.getText().length);
  assert.ok(await editor.edit((edit) => edit.insert(end, text)));
}

/** The built-in TypeScript extension reports on the same files. */
export function findingsIn(uri: Uri): Diagnostic[] {
  return languages.getDiagnostics(uri).filter(({ source }) => source === "loopless");
}

/** A code that is a link has its value inside. */
export function ruleOf({ code }: Diagnostic): unknown {
  return typeof code === "object" ? code.value : code;
}

export async function until<T>(what: string, probe: () => T | undefined | false): Promise<T> {
  const deadline = Date.now() + GIVE_UP_AFTER_MS;
  while (Date.now() < deadline) {
    const value = probe();
    if (value) return value;
    await sleep(25);
  }
  assert.fail(`Gave up waiting for ${what}.`);
}

export function firstFinding(uri: Uri): Promise<Diagnostic> {
  return until(`a finding in ${uri.path}`, () => findingsIn(uri)[0]);
}

export async function quickFixes(uri: Uri, finding: Diagnostic): Promise<CodeAction[]> {
  const command = "vscode.executeCodeActionProvider";
  return commands.executeCommand<CodeAction[]>(
    command,
    uri,
    finding.range,
    "quickfix",
    ACTIONS_TO_RESOLVE,
  );
}

export async function discardEditors(): Promise<void> {
  for (const _tab of window.tabGroups.all.flatMap((group) => group.tabs)) {
    await commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
  }
}
