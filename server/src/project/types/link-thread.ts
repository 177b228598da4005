/** Owns the compiler's process, so that the thread which waits for an answer can stop waiting. */
import { spawn } from "node:child_process";
import { workerData } from "node:worker_threads";
import type { Answer, LinkSetup, Question } from "./link-messages.ts";

const KEPT_STDERR = 4096;
const HEADER = /^Content-Length: (\d+)\r\n\r\n/;

const { compiler, args, port, answered } = workerData as LinkSetup;

// It ends by itself when its input closes, and so with this process. Rarer collections load a program sooner.
const child = spawn(compiler, args, { windowsHide: true, env: { GOGC: "300", ...process.env } });
let stderr = "";
let chunks: Buffer[] = [];
let received = 0;
let expected = 0;
let hasEnded = false;

function post(answer: Answer): void {
  if (hasEnded) return;
  port.postMessage(answer);
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

function end(failure: string): void {
  post({ failure });
  hasEnded = true;
  port.close();
}

// One JSON-RPC message is under way at a time.
child.stdout.on("data", (chunk: Buffer) => {
  chunks.push(chunk);
  received += chunk.length;
  if (received < expected) return;
  const all = Buffer.concat(chunks);
  const [header, length] = HEADER.exec(all.toString("latin1", 0, 64)) ?? [];
  expected = header ? header.length + Number(length) : 0;
  if (!header || received < expected) return;
  post({ response: all.toString("utf8", header.length) });
  [chunks, received, expected] = [[], 0, 0];
});
child.stderr.on("data", (chunk: Buffer) => {
  if (stderr.length < KEPT_STDERR) stderr += chunk.toString();
});
// A write to a compiler that has gone is followed by "close".
child.stdin.on("error", () => {});
child.on("error", (error) => end(`cannot be started: ${error.message}`));
child.on("close", (status, signal) =>
  end(`crashed: ${stderr.trim().split("\n")[0] || (signal ?? `exit status ${status}`)}`),
);

port.on("message", (question: Question) => {
  if (question === null) child.kill("SIGKILL");
  else child.stdin.write(`Content-Length: ${Buffer.byteLength(question)}\r\n\r\n${question}`);
});
