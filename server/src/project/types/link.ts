/** A synchronous line to the compiler's process, with a limit on every wait. */
import path from "node:path";
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from "node:worker_threads";
import type { SyncTransport } from "typescript/sync/transport";
import { compilerFor } from "./installation.ts";
import type { Answer, LinkSetup, Question } from "./link-messages.ts";

const THREAD_BUNDLE = "compiler-link.cjs";

/** It counts short waits and not time, so that a suspended run is not taken for a hang. */
const WAITS_PER_SECOND = 10;

export class Link implements SyncTransport {
  readonly lastBytesSent = 0;
  readonly lastBytesReceived = 0;
  readonly #port: MessagePort;
  readonly #answered = new Int32Array(new SharedArrayBuffer(4));

  /** It does not wait for the compiler to start. @throws Error if there is none. */
  constructor(
    bundles: string,
    private readonly secondsAllowed: number,
  ) {
    const { port1, port2 } = new MessageChannel();
    const args = ["--api", "--async", "--cwd", bundles];
    args.push(`--useCaseSensitiveFileNames=${!/^(win32|darwin)$/.test(process.platform)}`);
    const workerData: LinkSetup = {
      compiler: compilerFor(bundles),
      args,
      port: port2,
      answered: this.#answered,
    };
    const options = { workerData, transferList: [port2], execArgv: [] };
    const thread = new Worker(path.join(bundles, THREAD_BUNDLE), options);
    // A thread that dies gives no answer, which is reported then.
    thread.on("error", () => {}).unref();
    this.#port = port1;
  }

  /** @throws Error, after which the link is of no more use. */
  requestSync(method: string, payload: string): string {
    return JSON.stringify(this.#ask(method, payload) ?? null);
  }

  requestBinarySync(method: string, payload: Uint8Array): Uint8Array {
    const result = this.#ask(method, Buffer.from(payload).toString()) as { data: string } | null;
    return new Uint8Array(Buffer.from(result?.data ?? "", "base64"));
  }

  #ask(method: string, params = "null"): unknown {
    this.#send(`{"jsonrpc":"2.0","id":1,"method":"${method}","params":${params}}`);
    const answer = this.#awaitAnswer();
    if ("failure" in answer) throw new Error(`the compiler ${answer.failure}`);
    const { result, error } = JSON.parse(answer.response) as {
      result?: unknown;
      error?: { message: string };
    };
    if (error) throw new Error(`the compiler failed: ${error.message.split("\n")[0]}`);
    return result;
  }

  #awaitAnswer(): Answer {
    for (let waits = 0; waits < this.secondsAllowed * WAITS_PER_SECOND; waits++) {
      Atomics.wait(this.#answered, 0, 0, 1000 / WAITS_PER_SECOND);
      Atomics.store(this.#answered, 0, 0);
      const received = receiveMessageOnPort(this.#port);
      if (received) return received.message as Answer;
    }
    return { failure: `gave no answer in ${this.secondsAllowed} seconds` };
  }

  /** It waits a moment for the end, as a process that exits would leave a hung compiler behind. */
  close(): void {
    this.#send(null);
    Atomics.wait(this.#answered, 0, 0, 1000 / WAITS_PER_SECOND);
    this.#port.close();
  }

  #send(question: Question): void {
    this.#port.postMessage(question);
  }
}
