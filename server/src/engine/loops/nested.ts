import { decline } from "../decline.ts";
import { hasHoles } from "../evidence/holes.ts";
import { typeOf } from "../evidence/infer.ts";
import { contains, type Node } from "../syntax/ast.ts";
import { impureCallsIn } from "../syntax/effects.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { isCast } from "../terms/match.ts";
import { method, readsState, same, term, TRUE, type Term } from "../terms/term.ts";
import { elementOf } from "../terms/type.ts";
import type { Frame } from "./frame.ts";
import { lift } from "./lift.ts";
import { conditionOf, isIdle, oneAppended, onlyUpdate, pathsOf, prune, valueOf } from "./paths.ts";
import type { Runner } from "./runner.ts";
import { plainSource } from "./sources/plain.ts";
import { firstListOf, isWholeList } from "./sources/source.ts";
import { survey } from "./sources/subscripts.ts";
import type { State } from "./state.ts";

/** Reads an inner loop that only appends to the outer loop's list as the items that it appends. */
export function nestedAppend(
  file: SourceFile,
  executor: Runner,
  outer: Frame,
  node: Node,
): { state: State; items: Term } {
  if (!outer.keepsNames) decline("loops are nested too deeply");
  const loop = lift(file, node);
  const source = plainSource(loop, survey(loop));
  const [input] = source.inputs;
  const visitsAll =
    isWholeList(source) &&
    !source.backwards &&
    loop.conditions.length === 0 &&
    !loop.manner &&
    !loop.seededInHead &&
    !source.slice;
  const { node: written } = firstListOf(source);
  if (!visitsAll || source.usesIndex || loop.callback?.async || !written)
    decline("the inner loop is not a plain walk");
  const list = outer.read(written);
  if (!/^(array|unknown)$/.test(typeOf(file, list).kind) || hasHoles(file, list))
    decline("the inner source is not an array");

  // A parameter with no name of the user's is named after its list.
  const element = term("parameter", file.scopes.resolve(input!.target)?.name ?? "", [], {
    value: { elementOf: firstListOf(source) },
    id: "parameter:inner()",
    type: () => elementOf(typeOf(file, list)),
  });
  const frame = outer.copy();
  frame.keepsNames = false;
  frame.states.clear();
  frame.effects = [];
  frame.meanings = new Map([
    ...outer.meanings,
    ...input!.reads.map((read) => [read, element] as const),
  ]);
  if (input!.target) frame.declare(input!.target, element, "const");
  const onReturn = (): never => decline("the inner loop returns");
  const tree = executor.runSteps(frame, loop, {
    label: loop.label,
    skipped: source.absorbed,
    onReturn,
  });

  const [state] = pathsOf(tree).flatMap(({ updates }) => [...updates.keys()]);
  const busy = prune(tree, isIdle);
  const value =
    state && busy && valueOf(busy, (leaf) => oneAppended(state.term, onlyUpdate(leaf, state)));
  const test = conditionOf(tree, (leaf) => !isIdle(leaf));
  if (!value || readsState(value) || readsState(test))
    return decline("the inner loop does more than append");
  const calls = impureCallsIn(file, loop.body).filter((call) => !executor.modelledCalls.has(call));
  if (calls.some((call) => !same(test, TRUE) || !value.node || !contains(value.node, call)))
    decline("the inner loop's calls would move");

  const callback = (body: Term): Term => term("lambda", "", [element, body]);
  const kept = same(test, TRUE) ? list : method(list, "filter", callback(test));
  return {
    state,
    items: same(value, element) && !isCast(value) ? kept : method(kept, "map", callback(value)),
  };
}
