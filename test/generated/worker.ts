import { checkBatch } from "./batch.ts";
import type { Batch } from "./trials.ts";

process.on("message", async (batch: Batch) => process.send!(await checkBatch(batch)));
