import { check, type Failure } from "./check.ts";
import type { Draft } from "./inputs.ts";
import type { Recipe } from "./programs/chooser.ts";
import { programFrom } from "./programs/program.ts";

/** The same kind of failure on the shortest data, with each decision as plain as it can be. */
export async function shrink(recipe: Recipe, drafts: Draft[], failure: Failure): Promise<Failure> {
  const shortestFirst = drafts.toSorted((a, b) => a.values.length - b.values.length);
  let smallest = failure;
  const stillFails = async (candidate: Recipe) => {
    const found = (await check(programFrom(candidate), shortestFirst)).failure;
    if (found?.kind === failure.kind) smallest = found;
    return found === smallest;
  };
  await stillFails(recipe);
  let plainest = recipe;
  for (const position of recipe.keys()) {
    const candidate = plainest.with(position, 0);
    const [was, now] = [programFrom(plainest), programFrom(candidate)];
    const isOther = now.text !== was.text || now.library !== was.library;
    if (isOther && (await stillFails(candidate))) plainest = candidate;
  }
  return smallest;
}
