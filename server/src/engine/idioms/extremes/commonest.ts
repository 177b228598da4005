/** A loop that counts each key, and keeps whichever has the highest count so far. */
import { jobOf } from "../../loops/jobs.ts";
import { fork, path, pathsOf, termsOf, type Effect, type Tree } from "../../loops/paths.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import { isWholeList } from "../../loops/sources/source.ts";
import type { State } from "../../loops/state.ts";
import { numberOf } from "../../terms/match.ts";
import {
  cast,
  member,
  mentions,
  method,
  replaceTerm,
  same,
  variable,
  type Term,
} from "../../terms/term.ts";
import { INTEGER } from "../../terms/type.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theKey, theList } from "../phrase.ts";
import type { Plan } from "../plan.ts";
import { containerOf } from "../tables/keyed.ts";
import { tally } from "../tables/tally.ts";
import { comparesElements, elementChain, isValueOnly } from "./chains.ts";
import { extremeIn, type Tracked } from "./extreme.ts";
import { BY_KEY_RULES } from "./min-by.ts";

export const commonest: Idiom = {
  rules: [BY_KEY_RULES.max],
  ending: { needs: (glance) => comparesElements(glance) && glance.stores, plan },
};

function plan(pipeline: Pipeline): Plan | undefined {
  const { states, core, stages, source, loop } = pipeline;
  const table = states.find(({ seed }) => /^(object|bare|map)$/.test(containerOf(seed) ?? ""));
  const binding = table?.variable.binding;
  if (
    !binding ||
    table.variable.isRecord ||
    !loop.statement ||
    stages.length > 0 ||
    !isWholeList(source) ||
    source.backwards
  )
    return undefined;
  const paths = pathsOf(core);
  const isOwn = (effect: Effect): boolean =>
    effect.kind === "store" && same(effect.target, table.term);
  if (
    !paths.every(
      ({ exit, effects }) => exit === "next" && effects.length > 0 && effects.every(isOwn),
    )
  )
    return undefined;
  const counting = tally.ending!.plan(jobOf(pipeline, [table]));
  const ending = counting?.chains[0]!.ending;
  if (ending?.kind !== "tally") return undefined;

  const counts = variable(binding.name, binding);
  const lookup =
    ending.container === "map" ? method(counts, "get", ending.key) : member(counts, ending.key);
  const count: Term = {
    ...(pipeline.file.isTypeScript && ending.container === "map" ? cast(lookup, "!") : lookup),
    type: () => INTEGER,
  };
  const rest = states.filter((state) => state !== table);
  const job = jobOf(pipeline, rest, withFinalCount(core, count, rest));
  const running = termsOf(job.body).some((term) => mentions(term, table.term))
    ? undefined
    : extremeIn(job, job.core, job.stages);
  // Every count beats a seed of 0 or less.
  const isUnbounded = running?.start.kind === "bound" && (numberOf(running.start.bound) ?? 1) <= 0;
  if (
    !running ||
    !isUnbounded ||
    running.direction !== "max" ||
    !same(running.key, count) ||
    job.stages.length > 0 ||
    isValueOnly(running)
  )
    return undefined;
  // Of two keys that end level, the loop kept the first to get there, which need not be the first in the list.
  const extreme: Tracked = {
    ...running,
    start: { kind: "unset", throwsIfEmpty: false },
    takesTies: true,
  };
  const holdsOnlyKey = [...running.holders].every(
    ([state, value]) => !state.isLive || same(value, count) || same(value, ending.key),
  );
  if (!holdsOnlyKey) return undefined;
  return {
    rule: BY_KEY_RULES.max,
    computes: phrase`finds the commonest ${theKey(ending.key)} in ${theList(source)}`,
    chains: [...counting!.chains, elementChain(extreme)],
    intermediate: table,
  };
}

/** What a step does to the other state, with `count` in place of what it has just stored. */
function withFinalCount(tree: Tree, count: Term, rest: State[]): Tree {
  const stored = (part: Tree): Term[] =>
    pathsOf(part).map(({ effects }) => (effects.at(-1) as Effect & { kind: "store" }).value);
  const replace = (value: Term, [first, ...others]: Term[]): Term =>
    others.every((other) => same(other, first)) ? replaceTerm(value, first!, count) : value;
  const visit = (part: Tree): Tree =>
    part.kind === "fork"
      ? fork(replace(part.test, stored(part)), visit(part.yes), visit(part.no))
      : path({
          updates: new Map(
            [...part.updates]
              .filter(([state]) => rest.includes(state))
              .map(([state, next]) => [state, replace(next, stored(part))]),
          ),
        });
  return visit(tree);
}
