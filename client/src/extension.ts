import { commands, window, type ExtensionContext, type LogOutputChannel, type Uri } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { FIX_ALL, FIX_WORKSPACE, LINT_WORKSPACE, NAME } from "../../server/src/lsp/protocol.ts";
import { RESTART, SHOW_OUTPUT } from "./command-ids.ts";
import { CHECKED_DOCUMENTS } from "./documents.ts";
import { fixAll } from "./fix-all.ts";
import { fixWorkspace } from "./fix-workspace.ts";
import { lintWorkspace } from "./lint-workspace.ts";
import { StatusItem } from "./status-item.ts";

/** The client library registers the server's commands. These give them their user interface. */
const SERVER_COMMANDS = new Map<string, (client: LanguageClient) => Promise<unknown>>([
  [LINT_WORKSPACE, lintWorkspace],
  [FIX_ALL, fixAll],
  [FIX_WORKSPACE, fixWorkspace],
]);

let active: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const output = window.createOutputChannel("Loopless", { log: true });
  const serverModule = context.asAbsolutePath("dist/server.cjs");
  const client = createClient(serverModule, output, (uri) => status.documentChecked(uri));
  const status = new StatusItem(client);
  context.subscriptions.push(
    output,
    status,
    commands.registerCommand(RESTART, () => restart(client)),
    commands.registerCommand(SHOW_OUTPUT, () => output.show()),
  );
  active = client;
  await client.start();
}

export async function deactivate(): Promise<void> {
  await active?.dispose();
}

async function restart(client: LanguageClient): Promise<void> {
  // A server that hangs does not answer the request to stop. The library then ends its process.
  if (client.isRunning())
    await client.stop().catch((error) => client.warn("Stopping", error, false));
  await client.start();
}

function createClient(
  serverModule: string,
  outputChannel: LogOutputChannel,
  onChecked: (uri: Uri) => void,
): LanguageClient {
  const created: LanguageClient = new LanguageClient(
    NAME,
    "Loopless",
    { module: serverModule, transport: TransportKind.stdio },
    {
      documentSelector: CHECKED_DOCUMENTS,
      outputChannel,
      middleware: {
        executeCommand: (command, args, next) =>
          SERVER_COMMANDS.get(command)?.(created) ?? next(command, args),
        handleDiagnostics(uri, diagnostics, next) {
          next(uri, diagnostics);
          onChecked(uri);
        },
      },
    },
  );
  return created;
}
