import { fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import { checkBatch, type BatchResult } from "./batch.ts";
import type { Batch } from "./trials.ts";

type Take = (result: BatchResult) => Promise<void>;

const WORKER = fileURLToPath(new URL("worker.ts", import.meta.url));

async function drainInWorker(queue: Batch[], take: Take): Promise<void> {
  const worker = fork(WORKER, { serialization: "advanced" });
  const death = new Promise<never>((_, reject) => {
    worker.on("exit", (code, signal) => {
      if (code !== 0) reject(new Error(`a worker ended with ${signal ?? code}`));
    });
  });
  for (let batch; (batch = queue.shift());) {
    const reply = new Promise<BatchResult>((resolve) => worker.once("message", resolve));
    worker.send(batch);
    await take(await Promise.race([reply, death]));
  }
  worker.disconnect();
}

/** Hands over each batch's result as it comes. One job runs in this process, for a profiler. */
export async function checkBatches(batches: Batch[], jobs: number, take: Take): Promise<void> {
  const workers = Math.min(jobs, batches.length);
  if (workers === 1) {
    for (const batch of batches) await take(await checkBatch(batch));
    return;
  }
  const queue = [...batches];
  await Promise.all(Array.from({ length: workers }, () => drainInWorker(queue, take)));
}
