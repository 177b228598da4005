/** Owns the compiler's process, so that the thread which waits for an answer can stop waiting. */
import { spawn } from "node:child_process";
import { workerData } from "node:worker_threads";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { describeError } from "../files/errors.ts";
import type { Answer, LinkSetup, Question } from "./link-messages.ts";

const KEPT_STDERR = 4096;

const { compiler, args, port, answered } = workerData as LinkSetup;

// It ends by itself when its input closes, and so with this process.
const child = spawn(compiler, args, { windowsHide: true });
const connection = createMessageConnection(child.stdout, child.stdin);
let stderr = "";
child.stderr.on("data", (chunk: Buffer) => {
  if (stderr.length < KEPT_STDERR) stderr += chunk.toString();
});

const ended = new Promise<Answer>((resolve) => {
  child.on("error", (error) => resolve({ failure: `cannot be started: ${error.message}` }));
  child.on("close", (status, signal) => {
    const said = stderr.trim().split("\n")[0];
    resolve({ failure: `crashed: ${said || (signal ?? `exit status ${status}`)}` });
  });
});

async function answerTo({ method, payload }: NonNullable<Question>): Promise<Answer> {
  try {
    const result: unknown = await connection.sendRequest(method, JSON.parse(payload ?? "null"));
    return { result: JSON.stringify(result ?? null) };
  } catch (error) {
    const isGone = !child.stdin.writable || !child.stdout.readable;
    return isGone ? ended : { failure: `failed: ${describeError(error).split("\n")[0]}` };
  }
}

let post = (answer: Answer): void => {
  port.postMessage(answer);
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
};

void ended.then((last) => {
  post(last);
  post = () => {};
  port.close();
});

port.on("message", (question: Question) => {
  if (question) void answerTo(question).then((answer) => post(answer));
  else child.kill("SIGKILL");
});
// A write to a compiler that has gone is reported by `ended`.
process.on("unhandledRejection", () => {});
connection.listen();
