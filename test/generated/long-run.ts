import { parseArgs } from "node:util";
import { check } from "./check.ts";
import { Figures } from "./figures.ts";
import { programFrom } from "./programs/program.ts";
import { shrink } from "./shrink.ts";
import { trials } from "./trials.ts";

const { values } = parseArgs({
  options: {
    programs: { type: "string", default: "5000" },
    seed: { type: "string", default: "1" },
  },
});
const [count, seed] = [Number(values.programs), Number(values.seed)];
if (!Number.isInteger(count) || count < 1 || !Number.isInteger(seed)) {
  console.error("Usage: npm run test:generated -- [--programs COUNT] [--seed INTEGER]");
  process.exit(2);
}

const figures = new Figures();
for (const { recipe, drafts } of trials(seed, count)) {
  const verdict = check(programFrom(recipe), drafts);
  const { failure } = verdict;
  if (failure && !figures.failures.has(failure.kind)) {
    console.log(`=== ${failure.kind}\n${shrink(recipe, drafts, failure).report}\n`);
  }
  figures.add(verdict);
}
console.log(`Seed ${seed}\n${figures}`);
process.exitCode = figures.failures.size > 0 ? 1 : 0;
