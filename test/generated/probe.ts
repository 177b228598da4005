import { argumentsFor } from "./execute.ts";
import { hasUsualSize, type Input } from "./inputs.ts";
import { PARAMETERS, type Program } from "./programs/program.ts";

/** What a program meets in one input. It comes from the program's parts, not from the engine. */
export interface Sightings {
  /** Of the elements that pass the guard. */
  keys: unknown[];
  kept: unknown[];
  rivals: unknown[];
}

export function probeFor({ facts, visit }: Program): (input: Input) => Sightings {
  const report = `met.keys.push(${facts.key}); met.kept.push(${facts.kept ?? facts.key});`;
  const rivals = `met.rivals.push(${(facts.rivals ?? []).join(", ")});`;
  const probe = new Function("met", ...PARAMETERS, [...visit(report), rivals].join("\n"));
  return (input) => {
    const met: Sightings = { keys: [], kept: [], rivals: [] };
    const size = hasUsualSize(input) ? input.size : 1;
    try {
      probe(met, ...argumentsFor({ ...input, size }));
    } catch {
      // The program throws here too, having met just as much.
    }
    return met;
  };
}
