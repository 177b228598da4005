import { ErrorCodes, Message, ResponseError } from "vscode-languageserver";
import type { MessageStrategy, MessageWriter, ResponseMessage } from "vscode-languageserver";

/** Keeps from the handlers what the protocol forbids before `initialize` and after `shutdown`. */
export class Lifecycle implements MessageStrategy {
  stage: "new" | "running" | "shut down" = "new";

  /** @param writer The connection's own, as the output of two would interleave. */
  constructor(private readonly writer: MessageWriter) {}

  handleMessage: MessageStrategy["handleMessage"] = (message, next) => {
    if (Message.isNotification(message)) {
      return this.stage === "running" || message.method === "exit" ? next(message) : undefined;
    }
    if (!Message.isRequest(message)) return next(message);
    const error = this.#refusalOf(message.method)?.toJson();
    if (!error) return next(message);
    const response: ResponseMessage = { jsonrpc: message.jsonrpc, id: message.id, error };
    return this.writer.write(response);
  };

  #refusalOf(method: string): ResponseError | undefined {
    const { InvalidRequest, ServerNotInitialized } = ErrorCodes;
    switch (this.stage) {
      case "new":
        return method === "initialize"
          ? undefined
          : new ResponseError(ServerNotInitialized, `"initialize" must come before "${method}".`);
      case "running":
        return method === "initialize"
          ? new ResponseError(InvalidRequest, '"initialize" may be sent only once.')
          : undefined;
      case "shut down":
        return new ResponseError(InvalidRequest, `"${method}" came after "shutdown".`);
    }
  }
}
