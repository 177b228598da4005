/** Prints how many bytes each kind of work leaves behind. Needs `--expose-gc`. */
import { setImmediate as nextTurn } from "node:timers/promises";
import { parseWithWasm, TYPESCRIPT } from "./wasm.ts";

const ORDINARY = "export const total = (xs: number[]) => xs.reduce((a, b) => a + b); // é\n";

async function settledBytes(): Promise<number> {
  for (let round = 0; round < 5; round++) {
    gc!();
    await nextTurn();
    await nextTurn();
  }
  // `external` includes WebAssembly memories.
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

async function growthAfter(times: number, text: string): Promise<number> {
  parseWithWasm(ORDINARY, TYPESCRIPT);
  const before = await settledBytes();
  for (let count = 0; count < times; count++) {
    parseWithWasm(ORDINARY, TYPESCRIPT);
    parseWithWasm(text, TYPESCRIPT);
    await nextTurn();
  }
  parseWithWasm(ORDINARY, TYPESCRIPT);
  return (await settledBytes()) - before;
}

console.log(
  JSON.stringify({
    "thousands of parses": await growthAfter(2500, ORDINARY.repeat(10)),
    crashes: await growthAfter(20, "[".repeat(100_000)),
    "a huge file": await growthAfter(1, ORDINARY.repeat(40_000)),
  }),
);
