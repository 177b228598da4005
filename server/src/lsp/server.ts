import {
  CodeActionKind,
  createConnection,
  RequestType,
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
import { FIX_ALL_KIND } from "./actions/offers.ts";
import { DOCUMENT_STATUS, NAME, type DocumentStatus } from "./protocol.ts";
import { createServices, type Services } from "./wiring/services.ts";

const STATUS_REQUEST = new RequestType<TextDocumentIdentifier, DocumentStatus | null, void>(
  DOCUMENT_STATUS,
);

/** Speaks the Language Server Protocol on standard input and output, until the client leaves. */
export function startServer(): void {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize((params) => ({
    serverInfo: { name: NAME },
    capabilities: serve(connection, createServices(connection, params)),
  }));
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
  connection.onCodeActionResolve((action) => codeActions.resolve(action));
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
