import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { EXTENSION_BY_LANGUAGE, LINT_WORKSPACE, NAME } from "../../server/src/lsp/protocol.ts";
import { lintWorkspace } from "./lint-workspace.ts";

/** Other schemes, such as the old side of a diff, hold text that nobody can fix. */
const EDITABLE_SCHEMES = ["file", "untitled"];

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  client = createClient(context.asAbsolutePath("dist/server.cjs"));
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.dispose();
}

function createClient(serverModule: string): LanguageClient {
  const created: LanguageClient = new LanguageClient(
    NAME,
    "Loopless",
    { module: serverModule, transport: TransportKind.stdio },
    {
      documentSelector: [...EXTENSION_BY_LANGUAGE.keys()].flatMap((language) =>
        EDITABLE_SCHEMES.map((scheme) => ({ language, scheme })),
      ),
      middleware: {
        executeCommand: (command, args, next) =>
          command === LINT_WORKSPACE ? lintWorkspace(created) : next(command, args),
      },
    },
  );
  return created;
}
