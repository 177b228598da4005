/** Recognises state that follows the smallest or largest key so far, by asking what a step does in each case. */
import { attempt, decline } from "../../decline.ts";
import {
  fork,
  isIdle,
  mapPaths,
  path,
  pathsOf,
  restrict,
  testsOf,
  type Path,
  type Tree,
} from "../../loops/paths.ts";
import { oncePerPipeline, type Pipeline, type Stage } from "../../loops/pipeline.ts";
import { isTimestamp } from "../../loops/sorting.ts";
import type { Source } from "../../loops/sources/source.ts";
import type { State } from "../../loops/state.ts";
import { simplify, truthOf, type World } from "../../terms/logic.ts";
import {
  asComparison,
  asMethod,
  asPresenceTest,
  asStatic,
  compare,
  MIRRORED,
  numberOf,
  operands,
  type Comparison,
  type Ordering,
} from "../../terms/match.ts";
import {
  binary,
  INDEX,
  literal,
  member,
  mentions,
  method,
  readsInput,
  readsState,
  same,
  substitute,
  type Term,
} from "../../terms/term.ts";
import { plain, type Extreme } from "./ordering.ts";
import { extremeStart } from "./start.ts";

/** An extreme that a loop's state follows. */
export interface Tracked extends Extreme {
  /** What each piece of state becomes when an element takes the lead. */
  holders: Map<State, Term>;
  /** The state that holds the key itself. */
  score?: State;
  source: Source;
  stages: readonly Stage[];
}

const MAX_HOLDERS = 6;

/** `order`: how the candidate's key compares with the held one. */
interface Case {
  order: number;
  isKeyMissing?: boolean;
  isHeldMissing?: boolean;
}

/** `best = Math.min(best, key)` is `if (key < best) best = key`, but for NaN. */
export function withoutMath(tree: Tree, onFound: () => void): Tree {
  return mapPaths(tree, function expand(leaf): Tree {
    for (const [state, next] of leaf.updates) {
      const view = asStatic(next, "Math", "min", "max");
      const others = view?.args.filter((arg) => !same(arg, state.term)) ?? [];
      const holdsStateOnce = view && others.length > 0 && others.length === view.args.length - 1;
      if (!holdsStateOnce || others.some((arg) => readsState(arg) || arg.op === "spread")) continue;
      onFound();
      const key = others.length === 1 ? others[0]! : method(view.receiver, view.name, ...others);
      const set = (value: Term): Tree =>
        expand(path({ ...leaf, updates: new Map([...leaf.updates, [state, value]]) }));
      return fork(
        binary(key, view.name === "min" ? "<" : ">", state.term),
        set(key),
        set(state.term),
      );
    }
    return leaf;
  });
}

export const extremeOf = oncePerPipeline(findExtreme);

function findExtreme(pipeline: Pipeline): Tracked | undefined {
  if (pipeline.states.length === 0 || pipeline.states.length > MAX_HOLDERS) return undefined;
  // A guard on the candidate's key may be one rung of a ladder, and not a filter.
  const ladder =
    pipeline.stages.length > 0 ? attempt(() => extremeIn(pipeline, pipeline.body, [])) : undefined;
  return ladder?.ladder ? ladder : extremeIn(pipeline, pipeline.core, pipeline.stages);
}

export function extremeIn(
  pipeline: Pipeline,
  written: Tree,
  stages: readonly Stage[],
  usesMath = false,
): Tracked | undefined {
  const tree = withoutMath(written, () => (usesMath = true));
  const take = takingPath(tree);
  if (!take) return undefined;
  const holders = new Map(take.updates);
  const { source } = pipeline;

  const holding = (index: number): World => ({
    value(part) {
      if (same(part, INDEX) && stages.length === 0) return literal(index + 1);
      const held = [...holders].find(([state]) => same(state.term, part));
      if (!held) return undefined;
      const isMarked = same(held[1], INDEX) || numberOf(held[0].seed) !== undefined;
      return held[1].op === "literal"
        ? held[1]
        : isMarked
          ? literal(same(held[1], INDEX) ? index : index + 0.5)
          : undefined;
    },
    isTruthy: (part) => part.op === "state",
  });
  const afterTake = (held: Term): Term => onceTaken(source, holders, held);

  const found = comparisonIn(tree, afterTake, source);
  if (!found) return undefined;
  const { key, held } = found;
  const resets: Extreme["resets"] = [];
  let ladder: Extreme["ladder"];
  const answer = (
    test: Term,
    { order, isKeyMissing = false, isHeldMissing = false }: Case,
  ): boolean => {
    const operator = found.operators.get(test.id);
    if (operator)
      return isKeyMissing || isHeldMissing
        ? decline("a missing key is compared")
        : compare(order, operator, 0);
    const presence = asPresenceTest(test);
    if (same(plain(presence.subject), plain(key))) return presence.whenPresent !== isKeyMissing;
    if (
      presence.subject.op !== "state" &&
      readsState(presence.subject) &&
      same(afterTake(presence.subject), plain(key))
    ) {
      ladder = presence.missing;
      return presence.whenPresent !== isHeldMissing;
    }
    const answers = new Set(
      [0, 1, 7].map((index) => truthOf(simplify(test, holding(index)), holding(index))),
    );
    const [only] = answers;
    if (only === undefined || answers.size > 1 || !isUnsetTest(test, holders))
      return decline("the step makes another test");
    for (const [state, value] of holders) {
      if (!mentions(test, state.term) || value.op === "literal" || same(value, INDEX)) continue;
      resets.push({
        value,
        when: !same(presence.subject, state.term)
          ? "seed"
          : presence.missing === "falsy"
            ? "falsy"
            : "nullish",
      });
    }
    return only;
  };
  const takes = (given: Case): boolean => !isIdle(restrict(tree, (test) => answer(test, given)));

  const [less, equal, greater, unordered] = [-1, 0, 1, NaN].map((order) => takes({ order })) as [
    boolean,
    boolean,
    boolean,
    boolean,
  ];
  if (less === greater) return undefined;
  const testsKey = testsOf(tree).some((test) =>
    same(plain(asPresenceTest(test).subject), plain(key)),
  );
  if (testsKey && !ladder) return undefined;
  if (
    ladder &&
    (!takes({ order: 0, isHeldMissing: true }) || takes({ order: 0, isKeyMissing: true }))
  )
    return undefined;
  return {
    direction: less ? "min" : "max",
    key,
    holders,
    score: [...holders].find(([, value]) => same(plain(value), plain(key)))?.[0],
    ...extremeStart(pipeline, tree, holders, held, stages),
    stages,
    takesTies: equal || (!!ladder && takes({ order: 0, isKeyMissing: true, isHeldMissing: true })),
    takesNaN: unordered || usesMath || !!found.collates,
    collates: found.collates,
    coerces: usesMath ? "result" : found.subtracts ? "keys" : undefined,
    ladder,
    resets,
    isLopsided: found.isLopsided,
  };
}

/** What a term of the state is, just after an element has taken the lead. */
export function onceTaken(source: Source, holders: ReadonlyMap<State, Term>, held: Term): Term {
  const taken = (part: Term): Term | undefined =>
    [...holders].find(([state]) => same(state.term, part))?.[1];
  return asInput(source, plain(substitute(plain(held), taken)));
}

/** The one thing that the tree does, if every path either does it or does nothing. */
export function takingPath(tree: Tree): Path | undefined {
  const [take, ...others] = pathsOf(tree).filter((leaf) => !isIdle(leaf));
  if (!take || tree.kind === "path" || others.some(({ id }) => id !== take.id)) return undefined;
  return take.exit === "next" &&
    take.effects.length === 0 &&
    ![...take.updates.values()].some(readsState)
    ? take
    : undefined;
}

/** A test against nothing, or against a holder's own seed. `best > 100` is not one. */
function isUnsetTest(test: Term, holders: Map<State, Term>): boolean {
  const [left, right] = operands(test, "<", "<=", ">", ">=", "==", "===", "!=", "!==") ?? [];
  const number = numberOf(left) ?? numberOf(right);
  if (number === undefined) return true;
  const seed = [...holders.keys()].find((state) => mentions(test, state.term))?.seed;
  if (!seed) return number === 0 || number === 1;
  return /^[=!]/.test(test.name)
    ? number === numberOf(seed)
    : numberOf(seed) === -1 && (number === 0 || number === -1);
}

/** `list[index]` is the element, and `object[key]` the value. */
function asInput({ shape, inputs }: Source, value: Term): Term {
  const lists = shape.kind === "list" ? [shape.list] : shape.kind === "zip" ? shape.lists : [];
  const lookups =
    shape.kind === "entries"
      ? [[member(shape.owner, inputs[0]!.term), inputs[1]!.term]]
      : lists.map((list, at) => [member(list, INDEX), inputs[at]!.term]);
  return substitute(value, (part) => lookups.find(([lookup]) => same(lookup, part))?.[1]);
}

interface KeyComparison {
  key: Term;
  held: Term;
  /** For each test of the two, its operator with the candidate's key on the left. */
  operators: Map<string, Ordering | "===" | "!==">;
  subtracts: boolean;
  collates?: boolean;
  isLopsided: boolean;
}

/** `a.localeCompare(b) < 0` is `a < b` too, for text that every locale orders alike. */
function asKeyComparison(test: Term): (Comparison & { collates?: boolean }) | undefined {
  const comparison = asComparison(test);
  const view =
    numberOf(comparison?.right) === 0 ? asMethod(comparison!.left, "localeCompare") : undefined;
  if (view?.args.length !== 1) return comparison;
  const [left, right] = [view.receiver, view.args[0]!];
  if (!isTimestamp(readsState(left) ? right : left)) decline("the order depends on the locale");
  return { ...comparison!, left, right, collates: true };
}

function comparisonIn(
  tree: Tree,
  afterTake: (held: Term) => Term,
  source: Source,
): KeyComparison | undefined {
  let found: KeyComparison | undefined;
  for (const test of testsOf(tree)) {
    const comparison = asKeyComparison(test);
    if (!comparison || readsState(comparison.left) === readsState(comparison.right)) continue;
    const isMirrored = readsState(comparison.left);
    const [key, held] = isMirrored
      ? [comparison.right, comparison.left]
      : [comparison.left, comparison.right];
    const wanted = asInput(source, plain(key));
    const set = simplify(held, { isTruthy: (part) => part.op === "state" });
    const defaulted = operands(set, "??", "||")?.[0];
    const isExact = same(afterTake(set), wanted);
    if (!readsInput(key) || (!isExact && !(defaulted && same(afterTake(defaulted), wanted))))
      continue;
    found ??= { key, held, operators: new Map(), subtracts: false, isLopsided: false };
    if (!same(found.key, key)) return undefined;
    found.operators.set(test.id, isMirrored ? MIRRORED[comparison.operator] : comparison.operator);
    found.subtracts ||= comparison.subtracts;
    found.collates ||= comparison.collates;
    found.isLopsided ||= !isExact || (held !== set && held.op === "logical" && held.name === "||");
  }
  return found;
}
