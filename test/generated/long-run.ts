import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { Figures } from "./figures.ts";
import { checkBatches } from "./pool.ts";
import { shrink } from "./shrink.ts";
import { batches } from "./trials.ts";

const { values } = parseArgs({
  options: {
    programs: { type: "string", default: "5000" },
    seed: { type: "string", default: "1" },
    jobs: { type: "string", default: String(availableParallelism()) },
  },
});
const [count, seed, jobs] = [Number(values.programs), Number(values.seed), Number(values.jobs)];
if (![count, seed, jobs].every(Number.isInteger) || count < 1 || jobs < 1) {
  console.error(
    "Usage: npm run test:generated -- [--programs COUNT] [--seed INTEGER] [--jobs COUNT]",
  );
  process.exit(2);
}

const figures = new Figures();
await checkBatches(batches(seed, count), jobs, async (result) => {
  const unseen = result.examples.filter(({ failure }) => !figures.failures.has(failure.kind));
  figures.merge(result.figures);
  for (const { recipe, drafts, failure } of unseen) {
    console.log(`=== ${failure.kind}\n${(await shrink(recipe, drafts, failure)).report}\n`);
  }
});
console.log(`Seed ${seed}\n${figures}`);
process.exitCode = figures.failures.size > 0 ? 1 : 0;
