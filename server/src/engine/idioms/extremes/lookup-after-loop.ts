/** A loop or reduce that finds an extreme key, only for a search to find the element that has it. */
import type { Pipeline } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import { contains, type Node } from "../../syntax/ast.ts";
import { isExported } from "../../syntax/flow.ts";
import { asStatic, lengthOwner, numberOf } from "../../terms/match.ts";
import { same, type Term } from "../../terms/term.ts";
import { phrase, theKey } from "../phrase.ts";
import type { Plan } from "../plan.ts";
import { extremeOf, type Tracked } from "./extreme.ts";
import { BY_KEY_RULES } from "./min-by.ts";
import { SUPERLATIVE } from "./ordering.ts";
import { ownerSearch, type FirstPass } from "./owner-search.ts";

export function lookupAfterLoop(pipeline: Pipeline): Plan | undefined {
  const extreme = extremeOf(pipeline);
  if (!extreme?.score || pipeline.states.length !== 1) return undefined;
  const { direction, key, source, stages, score } = extreme;
  const { shape } = source;
  if (
    pipeline.loop.manner ||
    pipeline.loop.seededInHead ||
    source.slice ||
    source.flattens ||
    score.variable.isCarried
  )
    return undefined;
  const isWhole = shape.kind === "list" && shape.skip + shape.trim + stages.length === 0;
  if (!isWhole || extreme.ladder || extreme.isLopsided || extreme.resets.length > 0)
    return undefined;
  const start = startOf(extreme, score.seed);
  const place = placeOf(pipeline, score);
  if (!start || !place) return undefined;
  const first = { direction, key, list: shape.list, mayCall: pipeline.calls.length > 0 };
  const lookup = ownerSearch(pipeline.file, { ...first, ...start, ...place });
  if (!lookup) return undefined;
  return {
    rule: BY_KEY_RULES[direction],
    computes: phrase`computes the ${SUPERLATIVE[direction]} ${theKey(lookup.key)}, then searches ${lookup.list} for it`,
    chains: lookup.chains,
    spent: lookup.spent,
  };
}

function startOf(
  { start, direction, key }: Tracked,
  seed: Term | undefined,
): Pick<FirstPass, "start" | "floor"> | undefined {
  if (start.kind !== "bound") return start.kind === "rival" ? undefined : { start };
  const number = numberOf(start.bound);
  if (number === undefined || start.throwsIfEmpty || !same(seed, start.bound)) return undefined;
  const isNeverNegative = !!lengthOwner(key) || !!asStatic(key, "Math", "abs");
  const isAlwaysReached =
    direction === "min"
      ? number >= Number.MAX_SAFE_INTEGER
      : number <= (isNeverNegative ? 0 : Number.MIN_SAFE_INTEGER);
  return isAlwaysReached ? {} : { floor: start.bound };
}

/** Where the extreme is taken from, and the statements that only compute it. */
function placeOf(
  { file, loop, scratch }: Pipeline,
  { variable: { binding, isRecord } }: State,
): Pick<FirstPass, "value" | "spent"> | undefined {
  if (isRecord || scratch.length > 0) return undefined;
  if (!loop.statement) return loop.form === "reduce" && !binding ? { value: loop.node } : undefined;
  if (!binding || isExported(file, binding)) return undefined;
  const { statement } = loop;
  const isSeededHere = file.siblings(statement).before.includes(file.parent(binding.declaration)!);
  const [use, ...others] = file.scopes
    .references(binding)
    .filter(({ node }) => node !== binding.id && !contains(statement, node));
  if (!isSeededHere || !use || use.writes || use.start < statement.end || others.length > 0)
    return undefined;
  const spent: Node[] = [statement, binding.declaration];
  return { value: use.node, spent };
}
