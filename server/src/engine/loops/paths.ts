/** A loop's body as a tree of tests, whose leaves are the paths that one step can take. */
import { decline } from "../decline.ts";
import { and, not, or, simplify, truthOf, type World } from "../terms/logic.ts";
import { conditional, FALSE, same, TRUE, type Term } from "../terms/term.ts";
import type { State } from "./state.ts";

/** Something done to an object. Appending to a list that is itself state counts as an update. */
export type Effect =
  | { kind: "append" | "add"; target: Term; value: Term }
  | { kind: "store"; target: Term; key: Term; value: Term }
  | { kind: "run"; value: Term };

export interface Path {
  kind: "path";
  id: string;
  updates: ReadonlyMap<State, Term>;
  effects: readonly Effect[];
  /** `return` leaves the enclosing function with `value`. */
  exit: "next" | "break" | "return";
  value?: Term;
}

export interface Fork {
  kind: "fork";
  id: string;
  test: Term;
  yes: Tree;
  no: Tree;
}

export type Tree = Path | Fork;

export function termsOfEffect(effect: Effect): Term[] {
  if (effect.kind === "run") return [effect.value];
  return effect.kind === "store"
    ? [effect.target, effect.key, effect.value]
    : [effect.target, effect.value];
}

export function path(parts: Partial<Omit<Path, "kind" | "id">> = {}): Path {
  const { effects = [], exit = "next", value } = parts;
  const updates = new Map(
    [...(parts.updates ?? [])].filter(([state, next]) => !same(state.term, next)),
  );
  const id = [
    ...[...updates].map(([state, next]) => `${state.term.id}=${next.id}`).sort(),
    ...effects.map(
      (effect) =>
        effect.kind +
        termsOfEffect(effect)
          .map((part) => part.id)
          .join(),
    ),
    exit + (value?.id ?? ""),
  ].join(";");
  return { kind: "path", id, updates, effects, exit, value };
}

/** Splitting tests can double a tree at every step. An id spells the whole tree out, so it measures that. */
const MAX_TREE_SIZE = 200_000;

export function fork(test: Term, yes: Tree, no: Tree): Tree {
  if (yes.id.length + no.id.length > MAX_TREE_SIZE) decline("the body has too many branches");
  return yes.id === no.id
    ? yes
    : { kind: "fork", id: `{${test.id}?${yes.id}:${no.id}}`, test, yes, no };
}

export const IDLE = path();
export const STOP = path({ exit: "break" });
export const isIdle = (tree: Tree): boolean => tree.id === IDLE.id;

export function pathsOf(tree: Tree): Path[] {
  return tree.kind === "path" ? [tree] : [...pathsOf(tree.yes), ...pathsOf(tree.no)];
}

export function testsOf(tree: Tree): Term[] {
  return tree.kind === "path" ? [] : [tree.test, ...testsOf(tree.yes), ...testsOf(tree.no)];
}

export function termsOfPath({ updates, effects, value }: Path): Term[] {
  return [...updates.values(), ...effects.flatMap(termsOfEffect), ...(value ? [value] : [])];
}

export const termsOf = (tree: Tree): Term[] => [
  ...testsOf(tree),
  ...pathsOf(tree).flatMap(termsOfPath),
];

export function mapPaths(tree: Tree, change: (leaf: Path) => Tree): Tree {
  return tree.kind === "path"
    ? change(tree)
    : fork(tree.test, mapPaths(tree.yes, change), mapPaths(tree.no, change));
}

/** The same tree with every `&&`, `||` and `!` in its tests as forks. */
export function withSimpleTests(tree: Tree): Tree {
  if (tree.kind === "path") return tree;
  const split = (test: Term, yes: Tree, no: Tree): Tree => {
    const [first, second] = test.args as [Term, Term];
    if (test.op === "unary" && test.name === "!") return split(first, no, yes);
    if (test.op !== "logical" || test.name === "??") return fork(test, yes, no);
    return test.name === "&&"
      ? split(first, split(second, yes, no), no)
      : split(first, yes, split(second, yes, no));
  };
  return split(tree.test, withSimpleTests(tree.yes), withSimpleTests(tree.no));
}

/** Follows the tests that `answer` can answer, and keeps the others. */
export function restrict(tree: Tree, answer: (test: Term) => boolean | undefined): Tree {
  if (tree.kind === "path") return tree;
  const known = answer(tree.test);
  if (known !== undefined) return restrict(known ? tree.yes : tree.no, answer);
  return fork(tree.test, restrict(tree.yes, answer), restrict(tree.no, answer));
}

/** The tree under some assumptions, with its tests and updates simplified. */
export function specialise(tree: Tree, world: World): Tree {
  if (tree.kind === "fork") {
    const test = simplify(tree.test, world);
    const known = truthOf(test, world);
    if (known !== undefined) return specialise(known ? tree.yes : tree.no, world);
    return fork(test, specialise(tree.yes, world), specialise(tree.no, world));
  }
  const updates = [...tree.updates]
    .map(([state, next]) => [state, simplify(next, world)] as const)
    .filter(([state, next]) => !same(next, world.value?.(state.term)));
  return path({ ...tree, updates: new Map(updates) });
}

/** Leaves out the paths that `isDropped` picks, and the tests that only led to them. */
export function prune(tree: Tree, isDropped: (leaf: Path) => boolean): Tree | undefined {
  if (tree.kind === "path") return isDropped(tree) ? undefined : tree;
  const yes = prune(tree.yes, isDropped);
  const no = prune(tree.no, isDropped);
  return yes && no ? fork(tree.test, yes, no) : (yes ?? no);
}

export type Negate = (test: Term) => Term;

/** The test for taking one of the paths that `isWanted` picks. */
export function conditionOf(
  tree: Tree,
  isWanted: (leaf: Path) => boolean,
  negate: Negate = not,
): Term {
  if (tree.kind === "path") return isWanted(tree) ? TRUE : FALSE;
  const yes = conditionOf(tree.yes, isWanted, negate);
  const no = conditionOf(tree.no, isWanted, negate);
  if (same(yes, no)) return yes;
  if (same(no, FALSE)) return and(tree.test, yes);
  if (same(yes, FALSE)) return and(negate(tree.test), no);
  if (same(yes, TRUE)) return or(tree.test, no);
  return same(no, TRUE) ? or(negate(tree.test), yes) : conditional(tree.test, yes, no);
}

/** One expression for what `pick` takes from whichever path is taken. */
export function valueOf(tree: Tree, pick: (leaf: Path) => Term | undefined): Term | undefined {
  if (tree.kind === "path") return pick(tree);
  const yes = valueOf(tree.yes, pick);
  const no = valueOf(tree.no, pick);
  return yes && no && (same(yes, no) ? yes : conditional(tree.test, yes, no));
}

/** The one update of a path that does nothing else. */
export function onlyUpdate(leaf: Path, state: State): Term | undefined {
  const isPlain = leaf.exit === "next" && leaf.effects.length === 0 && leaf.updates.size === 1;
  return isPlain ? leaf.updates.get(state) : undefined;
}

/** The one effect of a path that does nothing else. */
export function onlyEffect(tree: Tree): Effect | undefined {
  const isPlain = tree.kind === "path" && tree.exit === "next" && tree.updates.size === 0;
  return isPlain && tree.effects.length === 1 ? tree.effects[0] : undefined;
}

/** What `[...list, a, b]` adds to `list`. */
export function appendedTo(list: Term, next: Term | undefined): Term[] | undefined {
  const [first, ...added] = next?.op === "array" ? next.args : [];
  return first?.op === "spread" && same(first.args[0], list) ? added : undefined;
}

/** The `item` of `[...list, item]`. */
export function oneAppended(list: Term, next: Term | undefined): Term | undefined {
  const [item, ...others] = appendedTo(list, next) ?? [];
  return others.length === 0 && item?.op !== "spread" ? item : undefined;
}
