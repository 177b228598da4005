/** Numbers that a loop keeps beside its lists, and that only repeat what the lists or the index say. */
import {
  appendedTo,
  fork,
  mapPaths,
  oneAppended,
  path,
  pathsOf,
  restrict,
  termsOf,
  withSimpleTests,
  type Effect,
  type Path,
  type Tree,
} from "../../loops/paths.ts";
import { oncePerPipeline, type Pipeline } from "../../loops/pipeline.ts";
import { isWholeList } from "../../loops/sources/source.ts";
import type { State } from "../../loops/state.ts";
import { simplify, truthOf, type World } from "../../terms/logic.ts";
import { isEmptyArray, lastOwner, lengthOwner, numberOf, operands } from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import {
  array,
  binary,
  INDEX,
  literal,
  member,
  mentions,
  method,
  same,
  spread,
  substitute,
  UNDEFINED,
  ZERO,
  type Term,
} from "../../terms/term.ts";
import { asLengthTest, withoutRefill, withoutWrap, wrapSize } from "./cycling-counters.ts";

export interface Uncounted extends Pipeline {
  /** A counter that is no longer in the core: this buffer's length or, if it counts down, the room left in it. */
  gauge?: { counter: State; buffer: State; countsDown: boolean };
}

/** The same loop, written without such a number. */
export const withoutCounter = oncePerPipeline((pipeline): Uncounted => {
  const lists = pipeline.states.filter(({ seed }) => isEmptyArray(seed) || isOneEmptyRun(seed));
  const counters = pipeline.states.filter(({ seed }) => seed && seed.op !== "array");
  for (const counter of counters) {
    const states = pipeline.states.filter((state) => state !== counter);
    const countsDown = !same(counter.seed, ZERO);
    const plain = (!countsDown && withoutWrap(pipeline.core, counter)) || pipeline.core;
    const buffer = lists.find((list) => isGaugeOf(plain, counter, list, countsDown));
    if (buffer) {
      const length = member(buffer.term, "length");
      const core = countsDown
        ? withoutRoom(plain, counter, length)
        : replaced(plain, counter, length);
      const gauge = { counter, buffer, countsDown };
      return { ...pipeline, states, core, answers: new Map(), gauge };
    }
    if (counter.isLive || numberOf(counter.seed) === undefined) continue;
    const core =
      withIndexFor(pipeline, counter) ??
      lists.map((runs) => withoutRunNumber(pipeline, counter, runs)).find(Boolean);
    if (core) return { ...pipeline, states, core, answers: new Map() };
  }
  return pipeline;
});

/** `[[]]` */
export const isOneEmptyRun = (seed: Term | undefined): boolean => same(seed, array(array()));

const after = ({ updates }: Path, state: State): Polynomial =>
  Polynomial.of(updates.get(state) ?? state.term);

function isGaugeOf(core: Tree, counter: State, buffer: State, countsDown: boolean): boolean {
  const keepsStep = (leaf: Path): boolean => {
    const next = leaf.updates.get(buffer) ?? array(spread(buffer.term));
    const added = appendedTo(buffer.term, next);
    const items = added ?? next.args;
    return (
      next.op === "array" &&
      items.every(({ op }) => op !== "spread") &&
      after(leaf, counter).equals(
        Polynomial.of(added ? counter.term : counter.seed!).plus(
          countsDown ? -items.length : items.length,
        ),
      )
    );
  };
  return isEmptyArray(buffer.seed) && pathsOf(core).every(keepsStep);
}

function withoutRoom(core: Tree, counter: State, length: Term): Tree {
  const size = counter.seed!;
  const retested = (tree: Tree): Tree =>
    tree.kind === "path"
      ? tree
      : fork(asLengthTest(tree.test, length, size), retested(tree.yes), retested(tree.no));
  return retested(replaced(core, counter, binary(size, "-", length)));
}

/** The core with the index in place of a counter that counts every step, on and on or round and round. */
function withIndexFor({ core, stages, source }: Pipeline, counter: State): Tree | undefined {
  if (!same(counter.seed, ZERO) || stages.length > 0 || !isWholeList(source)) return undefined;
  const leaves = pathsOf(core);
  if (leaves.every((leaf) => after(leaf, counter).minus(counter.term).equals(1)))
    return replaced(core, counter, INDEX);
  const [size, ...others] = leaves.map(({ updates }) =>
    wrapSize(updates.get(counter), counter.term),
  );
  if (size && others.every((other) => same(other, size)))
    return replaced(core, counter, binary(INDEX, "%", size));
  const refilled = withoutRefill(core, counter);
  const rest = refilled && replaced(refilled, counter, counter.term);
  return rest && !termsOf(rest).some((one) => mentions(one, counter.term)) ? rest : undefined;
}

function changed(effect: Effect, change: (part: Term) => Term): Effect {
  const value = change(effect.value);
  if (effect.kind === "run") return { ...effect, value };
  const target = change(effect.target);
  return effect.kind === "store"
    ? { ...effect, target, key: change(effect.key), value }
    : { ...effect, target, value };
}

/** The tree with `change` made to every term, and without the tests that `world` then answers. */
export function rewritten(tree: Tree, change: (part: Term) => Term, world: World = {}): Tree {
  if (tree.kind === "path")
    return path({
      ...tree,
      updates: new Map([...tree.updates].map(([state, next]) => [state, change(next)])),
      effects: tree.effects.map((effect) => changed(effect, change)),
    });
  const test = change(tree.test);
  const known = truthOf(test, world);
  return known === undefined
    ? fork(test, rewritten(tree.yes, change, world), rewritten(tree.no, change, world))
    : rewritten(known ? tree.yes : tree.no, change, world);
}

const without = (leaf: Path, state: State): Map<State, Term> =>
  new Map([...leaf.updates].filter(([other]) => other !== state));

function replaced(core: Tree, counter: State, value: Term): Tree {
  return rewritten(
    mapPaths(core, (leaf) => path({ ...leaf, updates: without(leaf, counter) })),
    (whole) => substitute(whole, (part) => (same(part, counter.term) ? value : undefined)),
  );
}

/** The paths that the first element can take. */
function firstStep({ stages, source, states }: Pipeline, core: Tree): Tree {
  const isFromZero = stages.length === 0 && isWholeList(source);
  const world: World = {
    value(part) {
      if (isFromZero && same(operands(part, "%")?.[0] ?? part, INDEX)) return ZERO;
      const seed = states.find(({ term }) => same(term, part))?.seed;
      return seed?.op === "literal" ? seed : undefined;
    },
  };
  return restrict(core, (test) => truthOf(simplify(test, world)));
}

/**
 * After every step, `runs[number]` is the last run, so a store just past that adds one. This takes
 * for granted that the first step starts a run, which `runsOf` goes on to check.
 */
function withoutRunNumber(pipeline: Pipeline, number: State, runs: State): Tree | undefined {
  const core = withSimpleTests(pipeline.core);
  const last = method(runs.term, "at", literal(-1));
  const stepOf = (isFirst: boolean): Tree | undefined => {
    /** How far past the last run a position is, as the step begins. */
    const distance = (position: Polynomial): number | undefined => {
      const ahead = position.minus(number.term).integer;
      return isFirst && ahead !== undefined ? ahead + numberOf(number.seed)! + 1 : ahead;
    };
    const world: World = {
      value(part) {
        if (isFirst && same(lengthOwner(part), runs.term)) return ZERO;
        const [list, position] = part.op === "member" ? part.args : [];
        const ahead = position && distance(Polynomial.of(position));
        if (!same(list, runs.term)) return ahead === 1 ? oneAppended(runs.term, list) : undefined;
        return ahead === 0 ? last : ahead === 1 ? UNDEFINED : undefined;
      },
      isTruthy: (part) => !isFirst && same(lastOwner(part), runs.term),
    };
    let isInStep = true;
    const known = rewritten(
      isFirst ? firstStep(pipeline, core) : core,
      (whole) => simplify(whole, world),
      world,
    );
    const tree = mapPaths(known, (leaf) => {
      const updates = without(leaf, number);
      const effects: Effect[] = [];
      for (const effect of leaf.effects) {
        if (effect.kind !== "store" || !same(effect.target, runs.term)) effects.push(effect);
        else if (distance(Polynomial.of(effect.key)) === 1 && !updates.has(runs))
          updates.set(runs, array(spread(runs.term), effect.value));
        // `runs[number] = runs[number] || []` stores what is there.
        else isInStep &&= distance(Polynomial.of(effect.key)) === 0 && same(effect.value, last);
      }
      const added = updates.has(runs) ? appendedTo(runs.term, updates.get(runs))?.length : 0;
      isInStep &&= added !== undefined && distance(after(leaf, number)) === added;
      return path({ ...leaf, updates, effects });
    });
    return isInStep && !termsOf(tree).some((one) => mentions(one, number.term)) ? tree : undefined;
  };
  const later = stepOf(false);
  if (isOneEmptyRun(runs.seed)) return same(number.seed, ZERO) ? later : undefined;
  const first = later && stepOf(true);
  return first && fork(binary(member(runs.term, "length"), "===", ZERO), first, later);
}
