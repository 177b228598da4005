import { attempt, decline } from "../decline.ts";
import { typeOf } from "../evidence/infer.ts";
import { findAll, isFunction, patternTargets, type Node } from "../syntax/ast.ts";
import { impureCallsIn } from "../syntax/effects.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { not } from "../terms/logic.ts";
import { mentions, readsState, same, type Term } from "../terms/term.ts";
import { isOrdered } from "../terms/type.ts";
import { execute, type Body } from "./execute.ts";
import { findLatch, type Latch } from "./latch.ts";
import { stepsOf, type Loop } from "./loop.ts";
import {
  conditionOf,
  isIdle,
  mapPaths,
  path,
  pathsOf,
  prune,
  restrict,
  STOP,
  termsOfEffect,
  testsOf,
  type Negate,
  type Tree,
} from "./paths.ts";
import { flattened } from "./sources/flattened.ts";
import { requireNotCaptured, type Source } from "./sources/source.ts";
import { requireDisposable } from "./stability.ts";
import type { State } from "./state.ts";

export interface Stage {
  kind: "filter" | "take-while";
  test: Term;
  /** The id of the body's own test, which may be the opposite of `test`. */
  origin?: string;
}

/** A loop as a source, stages that choose elements, and a core that an ending can recognise. */
export interface Pipeline extends Omit<Body, "tree"> {
  file: SourceFile;
  loop: Loop;
  source: Source;
  /** The state that matters: it is read after the loop, or steers it. */
  states: State[];
  /** The whole step, guards included. */
  body: Tree;
  stages: Stage[];
  /** What happens to an element that passes the stages. */
  core: Tree;
  latch?: Latch;
  /** The calls in the loop and its seeds that may do more than read. */
  calls: Node[];
  negate: Negate;
  /** What the rules have worked out so far, by question. */
  answers: Map<unknown, unknown>;
}

export function pipelineOf(written: Loop, walked: Source): Pipeline {
  const { loop, source } = attempt(() => flattened(written, walked)) ?? {
    loop: written,
    source: walked,
  };
  const { file } = loop;
  if (/\bRegExp\.(\$|last)/.test(file.textOf(loop.body)))
    decline("the body reads the last match of a pattern");
  const { tree, ...found } = execute(loop, source);
  requireVarsDisposable(loop);
  const all = found.variables.flatMap(({ states }) => states);
  const latch = findLatch(loop, tree, all);
  const { body, states } = withoutDeadState(latch?.tree ?? tree, all);
  const negate: Negate = (test) =>
    not(test, (sides) => {
      const types = sides.map((side) => typeOf(file, side));
      return types.every((type) => isOrdered(type) && type.kind === types[0]!.kind);
    });
  const seeds = found.variables.flatMap(({ initialiser }) => initialiser?.value ?? []);
  const calls = [...stepsOf(loop), ...seeds, ...(loop.seed ? [loop.seed] : [])]
    .flatMap((node) => impureCallsIn(file, node))
    .filter((call) => !found.modelledCalls.has(call) && !source.meanings.has(call));
  return {
    ...found,
    file,
    loop,
    source,
    states,
    body,
    latch,
    calls,
    negate,
    answers: new Map(),
    ...splitStages(body, negate),
  };
}

/** Several rules ask the same question of one pipeline, one after another. */
export function oncePerPipeline<T>(ask: (pipeline: Pipeline) => T): (pipeline: Pipeline) => T {
  return (pipeline) => {
    if (!pipeline.answers.has(ask)) pipeline.answers.set(ask, ask(pipeline));
    return pipeline.answers.get(ask) as T;
  };
}

/** The loop's one piece of state, if it has no other. */
export const onlyState = ({ states }: Pipeline): State | undefined =>
  states.length === 1 ? states[0] : undefined;

export const areFilters = (stages: readonly Stage[]): boolean =>
  stages.every(({ kind }) => kind === "filter");

export const testsOfStages = (stages: readonly Stage[]): Term[] => stages.map(({ test }) => test);

/** A `var` in the body becomes a callback's own. */
function requireVarsDisposable(loop: Loop): void {
  if (loop.callback) return;
  const isVar = (node: Node): boolean => node.type === "VariableDeclaration" && node.kind === "var";
  for (const declaration of findAll(loop.body, isVar, isFunction)) {
    if (declaration.type !== "VariableDeclaration") continue;
    for (const name of declaration.declarations.flatMap(({ id }) => patternTargets(id))) {
      requireDisposable(
        loop.file,
        loop.file.scopes.resolve(name) ?? decline("a var has no scope"),
        loop.node,
      );
      requireNotCaptured(loop, name);
    }
  }
}

function withoutDeadState(tree: Tree, all: State[]): { body: Tree; states: State[] } {
  const paths = pathsOf(tree);
  const matters = new Set(all.filter(({ isLive }) => isLive));
  const read = [
    ...testsOf(tree),
    ...paths.flatMap(({ effects, value }) => [
      ...effects.flatMap(termsOfEffect),
      ...(value ? [value] : []),
    ]),
  ];
  for (let size = -1; size !== matters.size;) {
    size = matters.size;
    const sources = [
      ...read,
      ...paths.flatMap(({ updates }) =>
        [...updates].filter(([state]) => matters.has(state)).map(([, next]) => next),
      ),
    ];
    for (const state of all)
      if (sources.some((term) => mentions(term, state.term))) matters.add(state);
  }
  // A list that came from elsewhere is seen by whoever else holds it.
  for (const state of all) if (!state.seed) matters.add(state);
  const body = mapPaths(tree, (leaf) =>
    path({ ...leaf, updates: new Map([...leaf.updates].filter(([state]) => matters.has(state))) }),
  );
  return { body, states: all.filter((state) => matters.has(state)) };
}

export function splitStages(body: Tree, negate: Negate): Pick<Pipeline, "stages" | "core"> {
  const stages: Stage[] = [];
  let core = body;
  const peel = (kind: Stage["kind"], test: Term, passes: boolean): true => {
    stages.push({ kind, test: passes ? test : negate(test), origin: test.id });
    core = restrict(core, (other) => (same(other, test) ? passes : undefined));
    return true;
  };
  const peelOne = (): boolean => {
    if (core.kind === "path") return false;
    if (!readsState(core.test)) {
      if (isIdle(core.yes) || isIdle(core.no)) return peel("filter", core.test, isIdle(core.no));
      if (core.yes.id === STOP.id || core.no.id === STOP.id)
        return peel("take-while", core.test, core.no.id === STOP.id);
    }
    if (!testsOf(core).some(readsState)) return false;
    // A guard that is written after the comparison with the state is a guard all the same.
    for (const test of testsOf(core).filter((candidate) => !readsState(candidate))) {
      for (const passes of [true, false]) {
        if (isIdle(restrict(core, (other) => (same(other, test) ? !passes : undefined))))
          return peel("filter", test, passes);
      }
    }
    return false;
  };
  while (peelOne());

  const busy = prune(core, isIdle);
  if (busy && pathsOf(core).some(isIdle) && !testsOf(core).some(readsState)) {
    stages.push({ kind: "filter", test: conditionOf(core, (leaf) => !isIdle(leaf), negate) });
    core = busy;
  }
  return { stages, core };
}
