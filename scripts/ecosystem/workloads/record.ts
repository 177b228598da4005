import { appendFileSync } from "node:fs";
import { inspect } from "node:util";
import { seedRandom } from "./random.ts";

/** In the working directory: an Outcome as JSON on each line. */
export const OUTCOME_LOG = "outcomes.jsonl";

export interface Outcome {
  name: string;
  hasFailed: boolean;
  /** All that the case returned, or why it failed. */
  text: string;
}

/** Unlike JSON, this tells undefined from null, -0 from 0, and one prototype from another. */
const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null };

export function record(name: string, run: () => unknown): void {
  seedRandom();
  let outcome: Outcome;
  try {
    outcome = { name, hasFailed: false, text: inspect(run(), IN_FULL) };
  } catch (error) {
    outcome = { name, hasFailed: true, text: String(error) };
  }
  appendFileSync(OUTCOME_LOG, `${JSON.stringify(outcome)}\n`);
}
