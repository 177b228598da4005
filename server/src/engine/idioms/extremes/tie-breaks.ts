/** Recognises an extreme whose ties a second key decides. */
import { fork, restrict, testsOf, type Tree } from "../../loops/paths.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import { asComparison, compare, operands } from "../../terms/match.ts";
import { binary, findTerms, readsInput, readsState, same, type Term } from "../../terms/term.ts";
import { extremeIn, onceTaken, takingPath, type Tracked } from "./extreme.ts";
import { plain } from "./ordering.ts";

type TieBreak = Pick<Tracked, "key" | "direction">;

interface KeyTest {
  key: Term;
  /** Its answer, given how the candidate's key compares with the held one. */
  holds(order: number): boolean;
}

const ORDERS = [-1, 0, 1];

export function extremeWithTieBreak(
  pipeline: Pipeline,
): { extreme: Tracked; thenBy: TieBreak } | undefined {
  const { core, source, stages } = pipeline;
  const take = takingPath(core);
  if (!take) return undefined;
  const tests = new Map(
    testsOf(core).flatMap((test) => {
      const found = asKeyTest(test, (held) => onceTaken(source, take.updates, held));
      return found ? [[test.id, found] as const] : [];
    }),
  );
  const keys = [...new Map([...tests.values()].map(({ key }) => [key.id, key])).values()];
  if (keys.length !== 2) return undefined;
  const given = (tree: Tree, key: Term, order: number): Tree =>
    restrict(tree, ({ id }) =>
      same(tests.get(id)?.key, key) ? tests.get(id)!.holds(order) : undefined,
    );
  for (const [first, second] of [keys, keys.toReversed()] as [Term, Term][]) {
    const decidesAlone = [-1, 1].every((order) => {
      const rest = given(core, first, order);
      return ORDERS.every((other) => given(rest, second, other).id === given(rest, second, 0).id);
    });
    if (!decidesAlone) continue;
    const tied = given(core, first, 0);
    // With the second keys equal, what is left is an ordinary extreme of the first.
    const [below, equal, above] = ORDERS.map((order) =>
      given(given(core, first, order), second, 0),
    ) as [Tree, Tree, Tree];
    const [less, greater] = [-1, 1].map((order) => given(tied, second, order).id);
    const direction = less === take.id ? "min" : "max";
    // A better second key does what a better first one does, and a worse one what a worse one does.
    if (less === greater || ![below, above].every(({ id }) => id === less || id === greater))
      return undefined;
    const comparison = testsOf(core).find(({ id }) => same(tests.get(id)?.key, first))!;
    const held = findTerms(comparison, (part) => readsState(part) && !readsInput(part))[0]!;
    if (equal.id !== below.id && equal.id !== above.id) return undefined;
    const tree =
      equal.id === above.id
        ? fork(binary(first, "<", held), below, above)
        : fork(binary(first, ">", held), above, below);
    const extreme = extremeIn(pipeline, withGuardsFirst(tree), stages);
    return extreme && !extreme.ladder && !extreme.isLopsided
      ? { extreme, thenBy: { key: second, direction } }
      : undefined;
  }
  return undefined;
}

/** `key < best.key ? take : (!best ? take : idle)` has to ask for `best` before it reads from it. */
function withGuardsFirst(tree: Tree): Tree {
  const guard = testsOf(tree).find((test) => tree.kind === "fork" && !same(test, tree.test));
  if (!guard) return tree;
  const arm = (answer: boolean): Tree =>
    withGuardsFirst(restrict(tree, (test) => (same(test, guard) ? answer : undefined)));
  return fork(guard, arm(true), arm(false));
}

function asKeyTest(test: Term, afterTake: (held: Term) => Term): KeyTest | undefined {
  const comparison = asComparison(test);
  const sides = comparison
    ? [comparison.left, comparison.right]
    : operands(test, "===", "!==", "==", "!=");
  if (!sides || comparison?.subtracts) return undefined;
  const sign = readsState(sides[0]!) ? -1 : 1;
  const [key, held] = (sign < 0 ? sides.toReversed() : sides) as [Term, Term];
  if (readsState(key) || !readsInput(key) || readsInput(held) || !same(afterTake(held), plain(key)))
    return undefined;
  return { key, holds: (order) => compare(sign * order, test.name, 0) };
}
