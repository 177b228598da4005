import fc from "fast-check";
import { sampleDrafts, type Draft } from "./inputs.ts";
import { recipes, type Recipe } from "./programs/chooser.ts";

export interface Trial {
  recipe: Recipe;
  drafts: Draft[];
}

const BATCH_SIZE = 500;
const INPUTS_PER_PROGRAM = 48;

/** Sampled in batches, to keep memory flat. A shorter run is the start of a longer one. */
export function* trials(seed: number, count: number): Generator<Trial> {
  const batchSeeds = fc.sample(fc.noBias(fc.integer()), {
    seed,
    numRuns: Math.ceil(count / BATCH_SIZE),
  });
  for (const [batch, batchSeed] of batchSeeds.entries()) {
    const numRuns = Math.min(BATCH_SIZE, count - batch * BATCH_SIZE);
    const pool = sampleDrafts(batchSeed, numRuns + INPUTS_PER_PROGRAM);
    for (const [at, recipe] of fc.sample(recipes, { seed: batchSeed, numRuns }).entries()) {
      yield { recipe, drafts: pool.slice(at, at + INPUTS_PER_PROGRAM) };
    }
  }
}
