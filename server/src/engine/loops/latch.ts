/** Finds state that imitates `break`: once it is set, no later step does anything. */
import { mayBeFlag } from "../evidence/hints.ts";
import { typeOf } from "../evidence/infer.ts";
import type { Node } from "../syntax/ast.ts";
import type { World } from "../terms/logic.ts";
import { asPresenceTest } from "../terms/match.ts";
import {
  FALSE,
  INDEX,
  literal,
  mentions,
  readsState,
  same,
  TRUE,
  type Term,
} from "../terms/term.ts";
import { stepsOf, type Loop } from "./loop.ts";
import {
  fork,
  isIdle,
  mapPaths,
  path,
  pathsOf,
  specialise,
  STOP,
  testsOf,
  type Tree,
} from "./paths.ts";
import type { State } from "./state.ts";

export interface Latch {
  state: State;
  tree: Tree;
  /** The loop went on testing elements after it had its answer. */
  keptTesting: boolean;
  /** The loop only stopped if this value was truthy, or not null. */
  stopsOn?: { value: Term; needsTruthy: boolean };
  /** A value that may not be a boolean has been taken for one. */
  coerced?: Term;
}

export function findLatch(loop: Loop, tree: Tree, states: State[]): Latch | undefined {
  for (const state of states) {
    const latch = state.seed?.op === "literal" ? latchOn(loop, tree, state, state.seed) : undefined;
    if (latch) return latch;
  }
  return undefined;
}

function latchOn(loop: Loop, body: Tree, state: State, seed: Term): Latch | undefined {
  const holding = (value: Term): World => ({
    value: (part) => (same(part, state.term) ? value : undefined),
  });
  let coerced: Term | undefined;
  // `flag = test` is `test ? (flag = true) : (flag = false)`.
  const tree = mapPaths(body, (leaf) => {
    const next = leaf.updates.get(state);
    if (!next || next.op === "literal" || readsState(next)) return leaf;
    const set = (value: Term): Tree =>
      path({ ...leaf, updates: new Map([...leaf.updates, [state, value]]) });
    const [test, yes, no] = next.op === "conditional" ? next.args : [];
    if (same(yes, seed) || same(no, seed)) return fork(test!, set(yes!), set(no!));
    if (typeof seed.value !== "boolean") return leaf;
    const type = typeOf(loop.file, next);
    if (type.kind !== "boolean" && (type.kind !== "unknown" || !mayBeFlag(next))) return leaf;
    if (type.kind !== "boolean" || type.nullable) coerced = next;
    return fork(next, set(TRUE), set(FALSE));
  });

  const before = specialise(tree, holding(seed));
  const values = pathsOf(before).flatMap(({ updates }) => updates.get(state) ?? []);
  const [value] = values;
  if (!value || readsState(value) || !values.every((other) => same(other, value))) return undefined;

  const isIndex = same(value, INDEX);
  const worlds: World[] =
    value.op === "literal"
      ? [holding(value)]
      : isIndex
        ? [0, 1, 7].map((index) => holding(literal(index)))
        : [{ isTruthy: (part) => same(part, state.term) }];
  const isOver = worlds.every((world) =>
    pathsOf(specialise(tree, world)).every((leaf) => isIdle(leaf) || leaf.id === STOP.id),
  );
  if (!isOver) return undefined;

  const reallyStops = pathsOf(before).every(
    ({ updates, exit }) => !updates.has(state) || exit !== "next",
  );
  const asksFirst = startsWithTestOf(tree, state) && isReadFirst(loop, state);
  const keptTesting =
    !reallyStops && (!asksFirst || worlds.some((world) => specialise(tree, world).kind === "fork"));
  const stopped = mapPaths(before, (leaf) =>
    leaf.updates.has(state) && leaf.exit === "next" ? path({ ...leaf, exit: "break" }) : leaf,
  );
  const needsTruthy = testsOf(tree).some(
    (test) => mentions(test, state.term) && asPresenceTest(test).missing === "falsy",
  );
  const stopsOn =
    value.op === "literal" || isIndex || reallyStops ? undefined : { value, needsTruthy };
  return { state, tree: stopped, keptTesting, stopsOn, coerced };
}

const startsWithTestOf = (tree: Tree, state: State): boolean =>
  tree.kind === "fork" && mentions(tree.test, state.term);

/** Whether the body looks at the state before it computes any temporary. */
function isReadFirst(loop: Loop, { name }: State): boolean {
  const mentionsState = (step: Node): boolean =>
    loop.file.scopes.variablesNamed(name, step).length > 0;
  const first = stepsOf(loop).find((step) => step.type !== "IfStatement" || mentionsState(step));
  return !!first && first.type !== "VariableDeclaration" && mentionsState(first);
}
