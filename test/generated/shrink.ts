import { check, type Failure } from "./check.ts";
import type { Draft } from "./inputs.ts";
import type { Recipe } from "./programs/chooser.ts";
import { programFrom } from "./programs/program.ts";

/** The same kind of failure on the shortest data, with each decision as plain as it can be. */
export function shrink(recipe: Recipe, drafts: Draft[], failure: Failure): Failure {
  const shortestFirst = drafts.toSorted((a, b) => a.values.length - b.values.length);
  let smallest = failure;
  const stillFails = (candidate: Recipe) => {
    const found = check(programFrom(candidate), shortestFirst).failure;
    if (found?.kind === failure.kind) smallest = found;
    return found === smallest;
  };
  stillFails(recipe);
  let plainest = recipe;
  for (const position of recipe.keys()) {
    const candidate = plainest.with(position, 0);
    const [was, now] = [programFrom(plainest), programFrom(candidate)];
    if (now.text !== was.text && stillFails(candidate)) plainest = candidate;
  }
  return smallest;
}
