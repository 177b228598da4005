/** Recognises a step that changes one entry of an object or Map, by what it makes of an absent and a present entry. */
import { attempt, decline } from "../../decline.ts";
import type { Glance } from "../../loops/glance.ts";
import { pathsOf, restrict, type Tree } from "../../loops/paths.ts";
import { oncePerPipeline, onlyState, type Pipeline } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import { simplify, truthOf, type World } from "../../terms/logic.ts";
import {
  asMethod,
  asStatic,
  isEmptyArray,
  isEmptyNew,
  isNullish,
  operands,
  propertyName,
} from "../../terms/match.ts";
import {
  array,
  FALSE,
  readsState,
  same,
  spread,
  term,
  TRUE,
  UNDEFINED,
  type Term,
} from "../../terms/term.ts";
import type { Container } from "../endings.ts";

/** Stands for what the entry held before the step. */
export const ENTRY = term("state", "entry");

export interface Keyed {
  state: State;
  container: Container;
  key: Term;
  /** What the entry becomes if there was none, and if there was one. */
  fresh: Term;
  grown: Term;
}

export function containerOf(seed: Term | undefined): Container | undefined {
  if (isEmptyNew(seed, "Map")) return "map";
  if (isEmptyArray(seed)) return "array";
  const create = asStatic(seed, "Object", "create");
  if (create?.args.length === 1 && isNullish(create.args[0])) return "bare";
  return (seed?.op === "object" && seed.args.length === 0) || isEmptyNew(seed, "Object")
    ? "object"
    : undefined;
}

/** The key in `table.has(key)`, `key in table` and their kin. */
export function askedKey(test: Term, table: Term): Term | undefined {
  const inside = operands(test, "in");
  if (inside) return same(inside[1], table) ? inside[0] : undefined;
  const view = asMethod(test, "has", "hasOwnProperty", "hasOwn", "call");
  if (!view || (view.name === "call" && propertyName(view.receiver) !== "hasOwnProperty"))
    return undefined;
  const [owner, key] = /^(hasOwn|call)$/.test(view.name)
    ? view.args
    : [view.receiver, ...view.args];
  return same(owner, table) ? key : undefined;
}

export const fillsTable = ({ builds, stores }: Glance): boolean => builds && stores;

export const keyedOf = oncePerPipeline(findKeyed);

function findKeyed(pipeline: Pipeline): Keyed | undefined {
  const tree = pipeline.core;
  const state = onlyState(pipeline);
  const container = containerOf(state?.seed);
  const paths = pathsOf(tree);
  const replacesOrStops = paths.some(({ updates, exit }) => updates.size > 0 || exit !== "next");
  if (!state || !container || replacesOrStops) return undefined;
  const store = paths.flatMap(({ effects }) => effects).find((effect) => effect.kind === "store");
  if (!store || readsState(store.key)) return undefined;
  const { key } = store;

  const isEntry = (part: Term): boolean => {
    const view = container === "map" ? asMethod(part, "get") : undefined;
    const [owner, read] = view
      ? [view.receiver, view.args[0]]
      : container !== "map" && part.op === "member"
        ? part.args
        : [];
    return same(owner, state.term) && same(read, key);
  };
  const isAsking = (part: Term): boolean => same(askedKey(part, state.term), key);
  const world = (isThere: boolean): World => ({
    value: (part) =>
      isEntry(part)
        ? isThere
          ? ENTRY
          : UNDEFINED
        : isAsking(part)
          ? isThere
            ? TRUE
            : FALSE
          : undefined,
    isTruthy: (part) => same(part, ENTRY),
  });
  const after = (isThere: boolean): Term | undefined =>
    attempt(() => entryAfter(tree, state, key, world(isThere), isThere ? ENTRY : UNDEFINED));
  const fresh = after(false);
  const grown = fresh && after(true);
  return fresh && grown && { state, container, key, fresh, grown };
}

function entryAfter(tree: Tree, state: State, key: Term, world: World, before: Term): Term {
  const leaf = restrict(tree, (test) => truthOf(simplify(test, world), world));
  if (leaf.kind === "fork") return decline("the step makes another test");
  let entry = before;
  const appended: { list: Term; value: Term }[] = [];
  for (const effect of leaf.effects) {
    if (effect.kind === "append")
      appended.push({ list: simplify(effect.target, world), value: effect.value });
    else if (effect.kind === "store" && same(effect.target, state.term) && same(effect.key, key))
      entry = simplify(effect.value, world);
    else decline("the step does something else");
  }
  const isTheEntry = (list: Term): boolean =>
    same(list, entry) && (same(list, ENTRY) || (list.op === "array" && list.node === entry.node));
  if (!appended.every(({ list }) => isTheEntry(list)))
    decline("the step appends to something else");
  const list = flattened(entry);
  if (appended.length === 0) return list;
  return array(
    ...(list.op === "array" ? list.args : [spread(list)]),
    ...appended.map(({ value }) => value),
  );
}

/** `[...[], item]` and `[].concat([item])` are `[item]`. */
function flattened(list: Term): Term {
  const joined = asMethod(list, "concat");
  if (joined?.args.every(({ op }) => op === "array"))
    return flattened(array(...[joined.receiver, ...joined.args].map(spread)));
  const isOpenable = (item: Term): boolean => item.op === "spread" && item.args[0]!.op === "array";
  return list.op === "array" && list.args.some(isOpenable)
    ? array(...list.args.flatMap((item) => (isOpenable(item) ? item.args[0]!.args : [item])))
    : list;
}

/** The value that is listed under the key, if the entries are lists. */
export function listedValue({ fresh, grown }: Keyed): Term | undefined {
  const [value] = fresh.args;
  const isList =
    fresh.op === "array" &&
    fresh.args.length === 1 &&
    value!.op !== "spread" &&
    !readsState(value!);
  return isList && same(grown, array(spread(ENTRY), value!)) ? value : undefined;
}
