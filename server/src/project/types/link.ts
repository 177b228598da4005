/** A synchronous line to the compiler's process, with a limit on every wait. */
import path from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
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
    this.#send({ method, payload });
    for (let waits = 0; waits < this.secondsAllowed * WAITS_PER_SECOND; waits++) {
      if (Atomics.wait(this.#answered, 0, 0, 1000 / WAITS_PER_SECOND) === "timed-out") continue;
      Atomics.store(this.#answered, 0, 0);
      const answer = receiveMessageOnPort(this.#port)?.message as Answer | undefined;
      if (answer && "failure" in answer) throw new Error(`the compiler ${answer.failure}`);
      if (answer) return answer.result;
    }
    throw new Error(`the compiler gave no answer in ${this.secondsAllowed} seconds`);
  }

  requestBinarySync(method: string, payload: Uint8Array): Uint8Array {
    const result = this.requestSync(method, Buffer.from(payload).toString());
    const { data = "" } = (JSON.parse(result) ?? {}) as { data?: string };
    return new Uint8Array(Buffer.from(data, "base64"));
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
