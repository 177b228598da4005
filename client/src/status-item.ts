import path from "node:path";
import {
  Disposable,
  languages,
  LanguageStatusSeverity,
  Range,
  Uri,
  window,
  workspace,
} from "vscode";
import type { Command } from "vscode";
import { State, type LanguageClient } from "vscode-languageclient/node";
import { DOCUMENT_STATUS, NAME, type DocumentStatus } from "../../server/src/lsp/protocol.ts";
import { RESTART, SHOW_OUTPUT } from "./command-ids.ts";
import { CHECKED_DOCUMENTS } from "./documents.ts";
import { describeStatus, type StatusText } from "./status-text.ts";

const SHOW_OUTPUT_LINK: Command = { command: SHOW_OUTPUT, title: "Show Output" };
const RESTART_LINK: Command = { command: RESTART, title: "Restart" };

/** Says what Loopless makes of the active file, in the `{}` menu of the status bar. */
export class StatusItem implements Disposable {
  readonly #item = languages.createLanguageStatusItem(NAME, CHECKED_DOCUMENTS);
  readonly #subscriptions: Disposable;
  #requests = 0;

  constructor(private readonly client: LanguageClient) {
    this.#item.name = "Loopless";
    this.#subscriptions = Disposable.from(
      this.#item,
      window.onDidChangeActiveTextEditor(() => this.#refresh()),
      client.onDidChangeState(() => this.#refresh()),
    );
  }

  documentChecked(uri: Uri): void {
    if (uri.toString() === window.activeTextEditor?.document.uri.toString()) void this.#refresh();
  }

  dispose(): void {
    this.#subscriptions.dispose();
  }

  async #refresh(): Promise<void> {
    const request = ++this.#requests;
    if (this.client.state === State.Stopped || this.client.state === State.StartFailed) {
      const stopped = { text: "Loopless: stopped", detail: "the language server is not running" };
      this.#show(stopped, LanguageStatusSeverity.Error, RESTART_LINK);
      return;
    }
    const status = await this.#statusOfActiveDocument();
    if (request !== this.#requests) return;
    const { Error, Information } = LanguageStatusSeverity;
    const words = status
      ? describeStatus(status, withoutFolders)
      : { text: "Loopless", detail: "" };
    this.#show(words, status?.state === "failed" ? Error : Information, linkFor(status));
  }

  async #statusOfActiveDocument(): Promise<DocumentStatus | null> {
    const document = window.activeTextEditor?.document;
    if (!document || !this.client.isRunning()) return null;
    const uri = this.client.code2ProtocolConverter.asUri(document.uri);
    // The request fails when the server stops, and that change of state refreshes the item.
    return this.client
      .sendRequest<DocumentStatus | null>(DOCUMENT_STATUS, { uri })
      .catch(() => null);
  }

  #show({ text, detail }: StatusText, severity: LanguageStatusSeverity, command: Command): void {
    Object.assign(this.#item, { text, detail, severity, command });
  }
}

/** It leads to the file that the entry names, if there is one. */
function linkFor(status: DocumentStatus | null): Command {
  const open = (file: string, selection?: Range): Command => ({
    command: "vscode.open",
    title: "Open File",
    arguments: [Uri.file(file), { selection }],
  });
  if (status?.state === "checked") {
    const { configuration, overridden } = status;
    if (!configuration || !overridden) return SHOW_OUTPUT_LINK;
    const settings = overridden.map((key) => `${NAME}.${key}`).join(", ");
    return { ...open(configuration), tooltip: `This file takes the place of ${settings}` };
  }
  if (!status?.place) return SHOW_OUTPUT_LINK;
  const { file, line, column } = status.place;
  return open(file, new Range(line - 1, column - 1, line - 1, column - 1));
}

function withoutFolders(text: string): string {
  let shortened = text;
  for (const { uri } of workspace.workspaceFolders ?? []) {
    shortened = shortened.replaceAll(uri.fsPath + path.sep, "");
  }
  return shortened;
}
