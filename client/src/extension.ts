import { commands, window, type ExtensionContext, type LogOutputChannel, type Uri } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import {
  CONFIGURE,
  FIX_ALL,
  FIX_WORKSPACE,
  LINT_WORKSPACE,
  NAME,
  OPEN_SETTINGS,
  type ClientOptions,
} from "../../server/src/lsp/protocol.ts";
import { OPEN_SAMPLE, RESTART, SET_UP_FIX_ON_SAVE, SHOW_OUTPUT, SHOW_RULE } from "./command-ids.ts";
import { configure } from "./configure.ts";
import { CHECKED_DOCUMENTS } from "./documents.ts";
import { fixAll } from "./fix-all.ts";
import { fixWorkspace } from "./fix-workspace.ts";
import { openSample, setUpFixOnSave } from "./getting-started.ts";
import { lintWorkspace } from "./lint-workspace.ts";
import { Review } from "./review/review.ts";
import { linkToPreview, showRule } from "./rule-pages.ts";
import { StatusItem } from "./status-item.ts";

let active: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const output = window.createOutputChannel("Loopless", { log: true });
  const serverModule = context.asAbsolutePath("dist/server.cjs");
  const review = new Review();
  const client = createClient(serverModule, output, review, (uri) => status.documentChecked(uri));
  const status = new StatusItem(client);
  context.subscriptions.push(
    output,
    status,
    review,
    commands.registerCommand(RESTART, () => restart(client)),
    commands.registerCommand(SHOW_OUTPUT, () => output.show()),
    commands.registerCommand(SHOW_RULE, (rule) => showRule(context.extensionUri, rule)),
    commands.registerCommand(OPEN_SAMPLE, () => openSample(context)),
    commands.registerCommand(SET_UP_FIX_ON_SAVE, setUpFixOnSave),
    client.onNotification(
      OPEN_SETTINGS,
      () =>
        void commands.executeCommand(
          "workbench.action.openSettings",
          `@ext:${context.extension.id}`,
        ),
    ),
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
  review: Review,
  onChecked: (uri: Uri) => void,
): LanguageClient {
  const created: LanguageClient = new LanguageClient(
    NAME,
    "Loopless",
    { module: serverModule, transport: TransportKind.stdio },
    {
      documentSelector: CHECKED_DOCUMENTS,
      outputChannel,
      initializationOptions: { editsConfiguration: true } satisfies ClientOptions,
      middleware: {
        // The client library registers the server's commands. These give them their user interface.
        executeCommand(command, args, next) {
          if (command === LINT_WORKSPACE) return lintWorkspace(created);
          if (command === FIX_ALL) return fixAll(created, args[0]);
          if (command === FIX_WORKSPACE) return fixWorkspace(created, review);
          return command === CONFIGURE ? configure(created, args[0]) : next(command, args);
        },
        handleDiagnostics(uri, diagnostics, next) {
          diagnostics.forEach(linkToPreview);
          next(uri, diagnostics);
          onChecked(uri);
        },
      },
    },
  );
  return created;
}
