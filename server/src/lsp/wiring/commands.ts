import { ErrorCodes, ResponseError, WorkDoneProgressReporter } from "vscode-languageserver";
import type { CancellationToken, Connection } from "vscode-languageserver";
import { isJsonObject, type JsonObject } from "../../project/files/json-file.ts";
import { APPLY_FIX, deliveryFor } from "../actions/code-actions.ts";
import { configure } from "./configure-command.ts";
import { fixDocument, fixWorkspace } from "./fix-commands.ts";
import { CONFIGURE, FIX_ALL, FIX_WORKSPACE, LINT_WORKSPACE } from "../protocol.ts";
import type { Services } from "./services.ts";
import type { Supervision } from "../workspace/run.ts";

type Handler = (argument: JsonObject, supervise: () => Promise<Supervision>) => Promise<unknown>;

/** Answers `workspace/executeCommand`, and returns the commands that this client may ask for. */
export function serveCommands(connection: Connection, services: Services): string[] {
  const { features, codeActions, workspaceLint } = services;
  const handlers = new Map<string, Handler>();

  handlers.set(LINT_WORKSPACE, async (_, supervise) => workspaceLint.run(await supervise()));
  handlers.set(CONFIGURE, (request) => configure(services, request));
  if (features.appliesEdits) {
    handlers.set(FIX_ALL, ({ uri }) => fixDocument(connection, services, uri));
    handlers.set(FIX_WORKSPACE, async ({ dryRun, texts }, supervise) =>
      dryRun
        ? services.workspaceFix.run(await supervise(), texts === true)
        : fixWorkspace(connection, services, await supervise()),
    );
  }
  if (deliveryFor(features) === "by-command") {
    handlers.set(APPLY_FIX, async (reference) =>
      connection.workspace.applyEdit({ edit: await codeActions.editFor(reference) }),
    );
  }

  connection.onExecuteCommand(({ command, arguments: args }, cancellation, progress) => {
    const handler = handlers.get(command);
    if (!handler)
      throw new ResponseError(ErrorCodes.InvalidParams, `Unknown command "${command}".`);
    const argument: unknown = args?.[0];
    return handler(isJsonObject(argument) ? argument : {}, () =>
      supervisionOf(connection, cancellation, progress),
    );
  });
  return [...handlers.keys()];
}

async function supervisionOf(
  connection: Connection,
  request: CancellationToken,
  clientProgress: WorkDoneProgressReporter,
): Promise<Supervision> {
  const ownProgress = WorkDoneProgressReporter.isNullInstance(clientProgress)
    ? await connection.window.createWorkDoneProgress()
    : undefined;
  return {
    progress: ownProgress ?? clientProgress,
    isCancelled: () =>
      request.isCancellationRequested || Boolean(ownProgress?.token.isCancellationRequested),
  };
}
