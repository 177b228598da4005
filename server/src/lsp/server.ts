import {
  CodeActionKind,
  createConnection,
  RequestType,
  StreamMessageReader,
  StreamMessageWriter,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import type {
  Connection,
  ServerCapabilities,
  TextDocumentIdentifier,
} from "vscode-languageserver/node";
import { serveCommands } from "./wiring/commands.ts";
import { statusOf } from "./documents/status.ts";
import { followChanges } from "./wiring/follow-changes.ts";
import { Lifecycle } from "./lifecycle.ts";
import { FIX_ALL_KIND } from "./actions/offers.ts";
import { DOCUMENT_STATUS, NAME, type DocumentStatus } from "./protocol.ts";
import { createServices, type Services } from "./wiring/services.ts";

const STATUS_REQUEST = new RequestType<TextDocumentIdentifier, DocumentStatus | null, void>(
  DOCUMENT_STATUS,
);

/** Speaks the Language Server Protocol on standard input and output, until the client leaves. */
export function startServer(): void {
  const writer = new StreamMessageWriter(process.stdout);
  const lifecycle = new Lifecycle(writer);
  const connection = createConnection(new StreamMessageReader(process.stdin), writer, {
    messageStrategy: lifecycle,
  });
  connection.onInitialize((params) => {
    const services = createServices(connection, params);
    const capabilities = serve(connection, services);
    connection.onShutdown(() => {
      lifecycle.stage = "shut down";
      services.workspaceLint.poll.stop();
    });
    lifecycle.stage = "running";
    return { serverInfo: { name: NAME }, capabilities };
  });
  const leave = (): never => process.exit(lifecycle.stage === "shut down" ? 0 : 1);
  process.stdin.on("end", leave).on("close", leave);
  connection.listen();
}

function serve(connection: Connection, services: Services): ServerCapabilities {
  const { features, documents, checker, hovers, codeActions, workspaceLint } = services;

  documents.onDidChangeContent(({ document }) => {
    checker.schedule(document);
    checker.followChange(document);
  });
  documents.onDidClose(({ document }) => {
    checker.stopChecking(document);
    checker.followChange(document);
    return workspaceLint.updateFile(document.identity);
  });
  documents.listen(connection);
  connection.onHover((params) => hovers.at(params));
  connection.onCodeAction((params) => codeActions.list(params));
  // A client may resolve any action. One with no `data`, such as a command, is whole already.
  connection.onCodeActionResolve((action) => (action.data ? codeActions.resolve(action) : action));
  connection.onRequest(STATUS_REQUEST, async ({ uri }) => statusOf(await checker.upToDate(uri)));
  followChanges(connection, services);
  const commands = serveCommands(connection, services);

  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    codeActionProvider: features.actionLiterals
      ? { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL_KIND], resolveProvider: true }
      : true,
    executeCommandProvider: { commands, workDoneProgress: true },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
