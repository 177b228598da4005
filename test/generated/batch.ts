import { check, type Failure } from "./check.ts";
import { Figures } from "./figures.ts";
import { programFrom } from "./programs/program.ts";
import { trialsIn, type Batch, type Trial } from "./trials.ts";

export interface BatchResult {
  figures: Figures;
  /** The first failure of each kind. */
  examples: (Trial & { failure: Failure })[];
}

export async function checkBatch(batch: Batch): Promise<BatchResult> {
  const result: BatchResult = { figures: new Figures(), examples: [] };
  for (const trial of trialsIn(batch)) {
    const verdict = await check(programFrom(trial.recipe), trial.drafts);
    const { failure } = verdict;
    if (failure && !result.figures.failures.has(failure.kind)) {
      result.examples.push({ ...trial, failure });
    }
    result.figures.add(verdict);
  }
  return result;
}
