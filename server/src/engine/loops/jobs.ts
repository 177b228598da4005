/** A loop whose state falls into groups that never read each other, as one pipeline for each group. */
import { mentions } from "../terms/term.ts";
import { mapPaths, path, pathsOf, termsOf, type Effect, type Tree } from "./paths.ts";
import { splitStages, type Pipeline } from "./pipeline.ts";
import type { State } from "./state.ts";

export function jobsOf(pipeline: Pipeline): Pipeline[] {
  const { states, body, latch } = pipeline;
  const paths = pathsOf(body);
  if (states.length < 2 || latch || paths.some(({ exit }) => exit !== "next")) return [];
  let groups: State[][] = [];
  for (const state of states) {
    const related = groups.filter((group) =>
      group.some((other) => dependsOn(body, state, other) || dependsOn(body, other, state)),
    );
    groups = [...groups.filter((group) => !related.includes(group)), [...related.flat(), state]];
  }
  const isOwned = (effect: Effect): boolean =>
    states.filter((state) => touches(effect, state)).length === 1;
  if (!paths.every(({ effects }) => effects.every(isOwned))) return [];
  return groups.map((group) => jobOf(pipeline, group));
}

const touches = (effect: Effect, { term }: State): boolean =>
  effect.kind !== "run" && mentions(effect.target, term);

/** What a step does to some of the state, with the tests that make no difference to it left out. */
const partFor = (tree: Tree, group: readonly State[]): Tree =>
  mapPaths(tree, ({ updates, effects }) =>
    path({
      updates: new Map([...updates].filter(([state]) => group.includes(state))),
      effects: effects.filter((effect) => group.some((state) => touches(effect, state))),
    }),
  );

const dependsOn = (body: Tree, state: State, other: State): boolean =>
  termsOf(partFor(body, [state])).some((term) => mentions(term, other.term));

export function jobOf(
  pipeline: Pipeline,
  states: State[],
  body: Tree = partFor(pipeline.body, states),
): Pipeline {
  const variables = pipeline.variables.filter((one) =>
    one.states.some((state) => states.includes(state)),
  );
  return {
    ...pipeline,
    variables,
    states,
    body,
    answers: new Map(),
    ...splitStages(body, pipeline.negate),
  };
}
