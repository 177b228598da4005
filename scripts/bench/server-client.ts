import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver/node";
import { DOCUMENT_STATUS } from "../../server/src/lsp/protocol.ts";
import { ROOT } from "../package/artifacts.ts";
import { memoryOfTree } from "./memory.ts";

const CHECK_TIMEOUT_MS = 60_000;

/** One document in the server that the .vsix ships, with its WebAssembly parser. */
export class ServerClient {
  readonly #server = spawn(process.execPath, [join(ROOT, "dist/server.cjs"), "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  readonly #connection = lsp.createProtocolConnection(this.#server.stdout, this.#server.stdin);
  readonly #publications = new EventEmitter();
  readonly #uri: string;
  #version = 1;

  constructor(file: string) {
    this.#uri = pathToFileURL(file).href;
    this.#connection.onNotification(lsp.PublishDiagnosticsNotification.type, (published) => {
      this.#publications.emit(String(published.version), published.diagnostics);
    });
    this.#connection.listen();
  }

  async open(folder: string, text: string): Promise<lsp.Diagnostic[]> {
    await this.#connection.sendRequest(lsp.InitializeRequest.type, {
      processId: process.pid,
      rootUri: pathToFileURL(folder).href,
      capabilities: {},
    });
    await this.#connection.sendNotification(lsp.InitializedNotification.type, {});
    await this.#connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, {
      textDocument: { uri: this.#uri, languageId: "javascript", version: this.#version, text },
    });
    return this.#diagnostics();
  }

  async edit(contentChanges: lsp.TextDocumentContentChangeEvent[]): Promise<lsp.Diagnostic[]> {
    await this.#connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
      textDocument: { uri: this.#uri, version: ++this.#version },
      contentChanges,
    });
    return this.#diagnostics();
  }

  memory(): Promise<number> {
    if (this.#server.pid === undefined) throw new Error("The server did not start.");
    return memoryOfTree(this.#server.pid);
  }

  stop(): void {
    this.#connection.dispose();
    this.#server.kill();
  }

  /** Asking for the status makes the server check at once, without its pause for typing. */
  async #diagnostics(): Promise<lsp.Diagnostic[]> {
    const signal = AbortSignal.timeout(CHECK_TIMEOUT_MS);
    const [[diagnostics]] = await Promise.all([
      once(this.#publications, String(this.#version), { signal }),
      this.#connection.sendRequest(DOCUMENT_STATUS, { uri: this.#uri }),
    ]);
    return diagnostics;
  }
}
