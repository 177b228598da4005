/** Runs a body on symbols, to learn the paths that one step can take. */
import { attempt, Decline, decline } from "../decline.ts";
import type { FunctionNode, Node } from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { isEmptyArray } from "../terms/match.ts";
import { INDEX, literal, same, UNDEFINED, type Term } from "../terms/term.ts";
import { orderingOf } from "./called-comparator.ts";
import { Executor } from "./executor.ts";
import { UNSPLITTABLE, type Evaluation } from "./frame.ts";
import { atFirstStep } from "./first-step.ts";
import type { Loop } from "./loop.ts";
import { isIdle, pathsOf, specialise, STOP, type Tree } from "./paths.ts";
import type { Exits, Then } from "./runner.ts";
import type { Source } from "./sources/source.ts";
import { stateOf, type LoopState } from "./state.ts";

export interface Body extends LoopState {
  tree: Tree;
  evaluations: Evaluation[];
  /** Calls such as `push` that are now part of the tree's updates and effects. */
  modelledCalls: Set<Node>;
  /** Some step copies the whole accumulator. */
  copies: boolean;
  /** Lists that a step joins on with `concat`, which also accepts a lone value. */
  concatenated: Term[];
  /** The calls of a comparator that the tree has in its own terms. */
  comparators: Node[];
}

export function execute(loop: Loop, source: Source): Body {
  const state = stateOf(loop, source.absorbed, true);
  const unseeded = state.variables.find(({ binding, seed }) => binding && !seed);
  // Only a buffer's flush may change other state, since its statements are kept as they are.
  const hasBuffer =
    state.variables.some(({ seed }) => isEmptyArray(seed)) &&
    /=\s*\[\s*\]/.test(loop.file.textOf(loop.body));
  if (unseeded && !hasBuffer) decline(`the first value of ${unseeded.name} is not known`);
  if (state.variables.length === 0 && !loop.file.textOf(loop.body).includes("return"))
    decline("the loop builds no result");
  try {
    return executeWith(loop, source, state);
  } catch (thrown) {
    if (!(thrown instanceof Decline) || thrown.reason !== UNSPLITTABLE) throw thrown;
    return executeWith(loop, source, stateOf(loop, source.absorbed, false));
  }
}

/** Whether the step at which `absent` lies outside the list does nothing, and does not throw. */
export function isIdleStep(
  loop: Loop,
  source: Source,
  absent: Term,
  standIn: Term = UNDEFINED,
  isLast = false,
): boolean {
  const meanings = new Map(
    [...source.meanings].map(([node, meaning]) => [
      node,
      same(meaning, absent) ? standIn : meaning,
    ]),
  );
  const inputs = source.inputs.map((input) =>
    same(input.term, absent) ? { ...input, term: standIn } : input,
  );
  const body = attempt(() =>
    executeWith(
      loop,
      { ...source, meanings, inputs },
      stateOf(loop, source.absorbed, false),
      standIn,
    ),
  );
  const tree = body && specialise(body.tree, isLast ? {} : atFirstStep(body));
  return !!tree && (isIdle(tree) || (isLast && tree.id === STOP.id));
}

function executeWith(loop: Loop, source: Source, state: LoopState, absent?: Term): Body {
  const { file, form, callback } = loop;
  if (callback?.async && !absent) decline("the callback is asynchronous");
  const accumulator = state.variables.find(({ binding }) => !binding);
  const executor = new Executor(file, loop.node, source.meanings, state, absent);
  const comparators = new Set<Node>();
  // Where a loop collects, the call itself is what a rewrite should keep.
  if (!/\.(push|concat|add|set)\b|\.\.\./.test(file.textOf(loop.body)))
    executor.seeThrough((call) => {
      const ordering = call.op === "call" ? orderingOf(file, call, executeFunction) : undefined;
      if (ordering) comparators.add(call.node!);
      return ordering;
    });
  const frame = executor.start();
  for (const [binding, value] of loop.constants) frame.locals.set(binding, value);
  if (loop.index) frame.locals.set(loop.index, source.index);
  if (loop.counter?.inlineStep)
    frame.meanings = new Map([[loop.counter.inlineStep, INDEX], ...frame.meanings]);
  for (const { target, term: value } of source.inputs) {
    const binding = file.scopes.resolve(target);
    if (binding) frame.locals.set(binding, value);
    else if (target) executor.declare(frame, target, value, "const");
  }
  if (loop.accumulator) executor.bindAccumulator(frame, loop.accumulator, accumulator!);

  const next: Then = (last) => executor.leaf(last, "next");
  const onReturn: Exits["onReturn"] = (at, value = UNDEFINED) => {
    const stop: Then = (last) => executor.leaf(last, "return", literal(form === "some"));
    switch (form) {
      case "reduce":
        return executor.assignments.assignVariable(at, accumulator!, value, next);
      case "filter": {
        const element =
          source.inputs.find(({ target }) => target === loop.element)?.term ??
          decline("the element has no name");
        const isCollection = state.variables.some(
          ({ states: [only], seed }) => same(only!.term, value) && seed?.op === "new",
        );
        return executor.branch(
          at,
          isCollection ? literal(true) : value,
          (kept) =>
            executor.assignments.append(kept, accumulator!.states[0]!.term, [element], next),
          next,
        );
      }
      case "some":
      case "findIndex":
        return executor.branch(at, value, stop, next);
      case "every":
        return executor.branch(at, value, next, stop);
      case "flatMap":
        return executor.choose(at, value, (last, items) =>
          isEmptyArray(items) ? next(last) : executor.leaf(last, "return", items),
        );
      default:
        return executor.leaf(at, "return", value);
    }
  };
  const [following] = callback ? [] : file.siblings(loop.statement!).after;
  const returned =
    following?.type === "ReturnStatement" ? file.scopes.resolve(following.argument) : undefined;
  const returnedAfter = state.variables.some(({ binding }) => binding === returned)
    ? returned
    : undefined;
  const exits: Exits = { label: loop.label, skipped: source.absorbed, returnedAfter, onReturn };
  const runBody: Then = (at) =>
    form === "forEach" || !callback
      ? executor.runSteps(at, loop, exits)
      : executor.runFunction(at, callback, exits);
  const tree = loop.conditions.reduceRight<Then>(
    (rest, condition) => (at) =>
      executor.branch(at, at.read(condition), rest, (last) => executor.leaf(last, "break")),
    runBody,
  )(frame);
  const {
    evaluations,
    modelledCalls,
    assignments: { copies, concatenated },
  } = executor;
  for (const call of comparators) modelledCalls.add(call);
  return {
    ...state,
    tree,
    evaluations,
    modelledCalls,
    copies,
    concatenated,
    comparators: [...comparators],
  };
}

/** The paths of a function of given values, each ending in `return`. */
export function executeFunction(file: SourceFile, callback: FunctionNode, args: Term[]): Tree {
  const executor = new Executor(file, callback, new Map(), { variables: [], scratch: [] });
  const frame = executor.start();
  for (const [at, parameter] of callback.params.entries()) {
    const binding = file.scopes.resolve(parameter);
    const value = args[at] ?? decline("the callback takes more arguments");
    if (binding) frame.locals.set(binding, value);
    else frame.declare(parameter, value, "const");
  }
  const onReturn: Exits["onReturn"] = (at, value = UNDEFINED) =>
    executor.choose(at, value, (last, result) => executor.leaf(last, "return", result));
  const tree = executor.runFunction(frame, callback, { skipped: [], onReturn });
  if (pathsOf(tree).some(({ effects }) => effects.length > 0))
    decline("the callback has an effect");
  return tree;
}
