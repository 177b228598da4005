import fc from "fast-check";
import { sampleDrafts, type Draft } from "./inputs.ts";
import { recipes, type Recipe } from "./programs/chooser.ts";

export interface Trial {
  recipe: Recipe;
  drafts: Draft[];
}

const BATCH_SIZE = 500;
const INPUTS_PER_PROGRAM = 48;

export interface Batch {
  seed: number;
  size: number;
}

/** Batches keep memory flat and can be shared out. A shorter run is the start of a longer one. */
export function batches(seed: number, count: number): Batch[] {
  const numRuns = Math.ceil(count / BATCH_SIZE);
  return fc.sample(fc.noBias(fc.integer()), { seed, numRuns }).map((batchSeed, at) => ({
    seed: batchSeed,
    size: Math.min(BATCH_SIZE, count - at * BATCH_SIZE),
  }));
}

export function trialsIn({ seed, size }: Batch): Trial[] {
  const pool = sampleDrafts(seed, size + INPUTS_PER_PROGRAM);
  return fc
    .sample(recipes, { seed, numRuns: size })
    .map((recipe, at) => ({ recipe, drafts: pool.slice(at, at + INPUTS_PER_PROGRAM) }));
}

export const trials = (seed: number, count: number): Trial[] =>
  batches(seed, count).flatMap(trialsIn);
