import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver/node";
import { FIX_WORKSPACE, type WorkspaceFixes } from "../../server/src/lsp/protocol.ts";
import type { TemporaryFolder } from "../support/temporary-folder.ts";

/** As in an older VS Code. */
const OLD_NODE = ["--no-addons", "--no-experimental-require-module"];

export interface ShippedServer {
  /** The messages that the user was shown. */
  shown: string[];
  /** Opens a file of the project, and waits for its first findings. */
  open(file: string, languageId: string): Promise<lsp.Diagnostic[]>;
  /** How many safe fixes the project has. */
  countFixes(): Promise<number>;
}

/** Runs `use` with the server of an unpacked .vsix, in a Node without addons or require(esm). */
export async function withShippedServer(
  unpacked: TemporaryFolder,
  project: TemporaryFolder,
  use: (server: ShippedServer) => Promise<void>,
): Promise<void> {
  const server = spawn(
    process.execPath,
    [...OLD_NODE, unpacked.path("extension/dist/server.cjs"), "--stdio"],
    { cwd: project.root, stdio: ["pipe", "pipe", "inherit"] },
  );
  const connection = lsp.createProtocolConnection(server.stdout, server.stdin);
  const findings = new EventEmitter();
  const shown: string[] = [];
  connection.onNotification(lsp.PublishDiagnosticsNotification.type, ({ uri, diagnostics }) => {
    if (diagnostics.length > 0) findings.emit(uri, diagnostics);
  });
  connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) => {
    shown.push(message);
  });
  connection.listen();
  try {
    const rootUri = pathToFileURL(project.root).href;
    const workspace = { applyEdit: true, workspaceEdit: { documentChanges: true } };
    const client = { processId: process.pid, rootUri, capabilities: { workspace } };
    await connection.sendRequest(lsp.InitializeRequest.type, client);
    await connection.sendNotification(lsp.InitializedNotification.type, {});
    await use({
      shown,
      async open(file, languageId) {
        const uri = pathToFileURL(project.path(file)).href;
        const published = once(findings, uri);
        await connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, {
          textDocument: { uri, languageId, version: 1, text: project.read(file) },
        });
        return (await published)[0];
      },
      async countFixes() {
        const { fixed }: WorkspaceFixes = await connection.sendRequest(
          lsp.ExecuteCommandRequest.type,
          { command: FIX_WORKSPACE, arguments: [{ dryRun: true }] },
        );
        return fixed;
      },
    });
  } finally {
    connection.dispose();
    server.kill();
  }
}
