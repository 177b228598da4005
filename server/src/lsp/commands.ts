import { ErrorCodes, ResponseError, WorkDoneProgressReporter } from "vscode-languageserver";
import type { CancellationToken, Connection, ExecuteCommandParams } from "vscode-languageserver";
import { LINT_WORKSPACE } from "./protocol.ts";
import { APPLY_FIX, deliveryFor } from "./quick-fixes.ts";
import type { Services } from "./services.ts";

type Handler = (
  params: ExecuteCommandParams,
  cancellation: CancellationToken,
  progress: WorkDoneProgressReporter,
) => Promise<unknown>;

/** Answers `workspace/executeCommand`, and returns the commands that this client may ask for. */
export function serveCommands(connection: Connection, services: Services): string[] {
  const { features, quickFixes, workspaceLint } = services;
  const handlers = new Map<string, Handler>();

  handlers.set(LINT_WORKSPACE, async (_params, request, clientProgress) => {
    const ownProgress = WorkDoneProgressReporter.isNullInstance(clientProgress)
      ? await connection.window.createWorkDoneProgress()
      : undefined;
    const isCancelled = (): boolean =>
      request.isCancellationRequested || Boolean(ownProgress?.token.isCancellationRequested);
    return workspaceLint.run(ownProgress ?? clientProgress, isCancelled);
  });

  if (deliveryFor(features) === "by-command") {
    handlers.set(APPLY_FIX, async (params) =>
      connection.workspace.applyEdit({ edit: await quickFixes.editFor(params.arguments?.[0]) }),
    );
  }

  connection.onExecuteCommand((params, cancellation, progress) => {
    const handler = handlers.get(params.command);
    if (handler) return handler(params, cancellation, progress);
    throw new ResponseError(ErrorCodes.InvalidParams, `Unknown command "${params.command}".`);
  });
  return [...handlers.keys()];
}
