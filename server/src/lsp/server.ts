import { CodeActionKind, createConnection, TextDocumentSyncKind } from "vscode-languageserver/node";
import type { Connection, ServerCapabilities } from "vscode-languageserver/node";
import { serveCommands } from "./commands.ts";
import { followConfiguration } from "./configuration-changes.ts";
import { NAME } from "./protocol.ts";
import { createServices, type Services } from "./services.ts";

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
  const { features, documents, checker, hovers, quickFixes, workspaceLint } = services;

  documents.onDidChangeContent(({ document }) => checker.schedule(document));
  documents.onDidClose(({ document }) => workspaceLint.handleClose(document.identity));
  documents.listen(connection);
  connection.onHover((params) => hovers.at(params));
  connection.onCodeAction((params) => quickFixes.list(params));
  connection.onCodeActionResolve((action) => quickFixes.resolve(action));
  followConfiguration(connection, services);
  const commands = serveCommands(connection, services);

  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    codeActionProvider: features.actionLiterals
      ? { codeActionKinds: [CodeActionKind.QuickFix], resolveProvider: true }
      : true,
    executeCommandProvider: { commands, workDoneProgress: true },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
