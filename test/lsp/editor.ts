import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { DOCUMENT_STATUS, LINT_WORKSPACE } from "../../server/src/lsp/protocol.ts";
import type { DocumentStatus, LintSummary } from "../../server/src/lsp/protocol.ts";
import { COMMAND } from "../cli/command.ts";
import { TemporaryFolder, type Files } from "../support/temporary-folder.ts";

export const ACTION_LITERALS = {
  codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } },
};

const USUAL_CAPABILITIES: lsp.ClientCapabilities = {
  textDocument: { codeAction: ACTION_LITERALS, hover: { contentFormat: ["markdown"] } },
  window: { workDoneProgress: true },
  workspace: {
    applyEdit: true,
    configuration: true,
    didChangeWatchedFiles: { dynamicRegistration: true },
    workspaceEdit: { documentChanges: true },
    workspaceFolders: true,
  },
};

const running = new Set<Editor>();

export async function stopEditors(): Promise<void> {
  await Promise.all([...running].map((editor) => editor.stop()));
}

export function textEditsOf(edit: lsp.WorkspaceEdit | undefined): lsp.TextEdit[] {
  const changes = edit?.documentChanges?.filter(lsp.TextDocumentEdit.is) ?? [];
  return changes.flatMap(({ edits }) => edits.filter(lsp.TextEdit.is));
}

/** A client of the built `loopless lsp --stdio`, with a folder of its own. */
export class Editor {
  readonly folder: TemporaryFolder;
  readonly connection: lsp.ProtocolConnection;
  readonly published: lsp.PublishDiagnosticsParams[] = [];
  readonly shown: string[] = [];
  readonly logged: string[] = [];
  readonly appliedEdits: lsp.WorkspaceEdit[] = [];
  readonly registrations: lsp.Registration[] = [];
  readonly progressTokens: lsp.ProgressToken[] = [];
  /** What `workspace/configuration` is answered with. */
  settings: object = {};
  /** By URI. They take the place of `settings`. */
  readonly folderSettings = new Map<string | undefined, object>();
  readonly #server = spawn(process.execPath, [COMMAND, "lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  readonly #inbox = new EventEmitter();

  static async start(files: Files = {}, params: Partial<lsp.InitializeParams> = {}) {
    const editor = new Editor(files);
    await editor.connection.sendRequest(lsp.InitializeRequest.type, {
      processId: process.pid,
      rootUri: editor.uri(""),
      capabilities: USUAL_CAPABILITIES,
      ...params,
    });
    await editor.connection.sendNotification(lsp.InitializedNotification.type, {});
    return editor;
  }

  private constructor(files: Files) {
    running.add(this);
    this.folder = new TemporaryFolder(files);
    const connection = lsp.createProtocolConnection(this.#server.stdout, this.#server.stdin);
    const keep = <T>(list: T[], ...items: T[]) => {
      list.push(...items);
      this.#inbox.emit("message");
    };
    connection.onNotification(lsp.PublishDiagnosticsNotification.type, (params) =>
      keep(this.published, params),
    );
    connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) =>
      keep(this.shown, message),
    );
    connection.onNotification(lsp.LogMessageNotification.type, ({ message }) =>
      keep(this.logged, message),
    );
    connection.onRequest(lsp.RegistrationRequest.type, ({ registrations }) =>
      keep(this.registrations, ...registrations),
    );
    connection.onRequest(lsp.WorkDoneProgressCreateRequest.type, ({ token }) =>
      keep(this.progressTokens, token),
    );
    connection.onRequest(lsp.ApplyWorkspaceEditRequest.type, ({ edit }) => {
      keep(this.appliedEdits, edit);
      return { applied: true };
    });
    connection.onRequest(lsp.ConfigurationRequest.type, ({ items }) =>
      items.map(({ scopeUri }) => this.folderSettings.get(scopeUri) ?? this.settings),
    );
    connection.listen();
    this.connection = connection;
  }

  get pid(): number {
    return this.#server.pid!;
  }

  uri(name: string): string {
    return name.includes(":") ? name : pathToFileURL(this.folder.path(name)).href;
  }

  /** Opens a file or a URI, and waits until it has been checked. */
  async open(name: string, text: string, languageId = "javascript"): Promise<Tab> {
    const tab = new Tab(this, TextDocument.create(this.uri(name), languageId, 1, text));
    await tab.checkedAfter(() =>
      this.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, {
        textDocument: { uri: tab.uri, languageId, version: 1, text },
      }),
    );
    return tab;
  }

  diagnostics(name: string): lsp.Diagnostic[] {
    return this.published.findLast(({ uri }) => uri === this.uri(name))?.diagnostics ?? [];
  }

  rules(name: string): unknown[] {
    return this.diagnostics(name).map(({ code }) => code);
  }

  lintWorkspace(
    workDoneToken?: string,
    cancellation = lsp.CancellationToken.None,
  ): Promise<LintSummary> {
    const params = { command: LINT_WORKSPACE, workDoneToken };
    return this.connection.sendRequest(lsp.ExecuteCommandRequest.type, params, cancellation);
  }

  execute<Result>(command: string, ...args: unknown[]): Promise<Result> {
    return this.connection.sendRequest(lsp.ExecuteCommandRequest.type, {
      command,
      arguments: args,
    });
  }

  /** Tells the server of a change on disk, as a file watcher would. */
  report(type: lsp.FileChangeType, ...names: string[]): Promise<void> {
    const changes = names.map((name) => ({ uri: this.uri(name), type }));
    return this.connection.sendNotification(lsp.DidChangeWatchedFilesNotification.type, {
      changes,
    });
  }

  async until(condition: () => unknown): Promise<void> {
    while (!condition()) await once(this.#inbox, "message");
  }

  /** @returns The server's exit status. */
  async stop(): Promise<number | null> {
    running.delete(this);
    const exit = once(this.#server, "exit");
    await this.connection.sendRequest(lsp.ShutdownRequest.type);
    await this.connection.sendNotification(lsp.ExitNotification.type);
    await exit;
    this.connection.dispose();
    return this.#server.exitCode;
  }
}

/** An open document. */
export class Tab {
  constructor(
    private readonly editor: Editor,
    readonly content: TextDocument,
  ) {}

  get uri(): string {
    return this.content.uri;
  }

  get diagnostics(): lsp.Diagnostic[] {
    return this.editor.diagnostics(this.uri);
  }

  get rules(): unknown[] {
    return this.editor.rules(this.uri);
  }

  get underlined(): string[] {
    return this.diagnostics.map(({ range }) => this.content.getText(range));
  }

  rangeOf(text: string): lsp.Range {
    const start = this.content.getText().indexOf(text);
    if (start < 0) throw new Error(`The document does not hold ${JSON.stringify(text)}.`);
    const end = start + text.length;
    return { start: this.content.positionAt(start), end: this.content.positionAt(end) };
  }

  /** Does not wait for diagnostics. */
  send(...contentChanges: lsp.TextDocumentContentChangeEvent[]): Promise<void> {
    const version = this.content.version + 1;
    TextDocument.update(this.content, contentChanges, version);
    return this.editor.connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
      textDocument: { uri: this.uri, version },
      contentChanges,
    });
  }

  change(...changes: lsp.TextDocumentContentChangeEvent[]): Promise<void> {
    return this.checkedAfter(() => this.send(...changes));
  }

  replace(old: string, text: string): Promise<void> {
    return this.change({ range: this.rangeOf(old), text });
  }

  apply(edits: lsp.TextEdit[]): Promise<void> {
    return this.change({ text: TextDocument.applyEdits(this.content, edits) });
  }

  close(): Promise<void> {
    return this.editor.connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, {
      textDocument: { uri: this.uri },
    });
  }

  async actionsAt(text: string, only?: string[]): Promise<lsp.CodeAction[]> {
    const actions = await this.editor.connection.sendRequest(lsp.CodeActionRequest.type, {
      textDocument: { uri: this.uri },
      range: this.rangeOf(text),
      context: { diagnostics: [], only },
    });
    return actions as lsp.CodeAction[];
  }

  /** Applies the action with this title, which is offered at this text. */
  async choose(title: string, at: string): Promise<void> {
    const action = (await this.actionsAt(at)).find((offered) => offered.title === title);
    if (!action) throw new Error(`"${title}" is not offered.`);
    await this.apply(textEditsOf(action.edit));
  }

  status(): Promise<DocumentStatus | null> {
    return this.editor.connection.sendRequest(DOCUMENT_STATUS, { uri: this.uri });
  }

  async hoverAt(text: string): Promise<lsp.MarkupContent | undefined> {
    const hover = await this.editor.connection.sendRequest(lsp.HoverRequest.type, {
      textDocument: { uri: this.uri },
      position: this.rangeOf(text).start,
    });
    return hover?.contents as lsp.MarkupContent | undefined;
  }

  /** Waits for the diagnostics of the current version that `act` brings about. */
  async checkedAfter(act: () => Promise<void>): Promise<void> {
    const earlier = this.editor.published.length;
    await act();
    await this.editor.until(() =>
      this.editor.published
        .slice(earlier)
        .some(({ uri, version }) => uri === this.uri && version === this.content.version),
    );
  }
}
