/** Counters that go round once for each piece: down from its size, or up and through `%`. */
import { fork, mapPaths, path, pathsOf, type Tree } from "../../loops/paths.ts";
import type { State } from "../../loops/state.ts";
import { asEquality, MIRRORED, numberOf, operands, type Ordering } from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import {
  binary,
  INDEX,
  isInvariant,
  mentions,
  ONE,
  same,
  ZERO,
  type Term,
} from "../../terms/term.ts";

const COMPARISONS = ["<", "<=", ">", ">=", "===", "==", "!==", "!="];

/** Any test as a comparison: a bare number is compared with 0. */
function asNumberTest(test: Term): [left: Term, operator: string, right: Term] {
  const sides = operands(test, ...COMPARISONS);
  if (sides) return [sides[0], test.name, sides[1]];
  const isNegated = test.op === "unary" && test.name === "!";
  return isNegated ? [test.args[0]!, "===", ZERO] : [test, "!==", ZERO];
}

/** The number that a test compares with 0, and the test's answer when it is 0. */
export function asZeroTest(test: Term): { value: Term; whenZero: boolean } | undefined {
  const [value, operator, right] = asNumberTest(test);
  const equality = asEquality(binary(value, operator, right));
  const whenZero = equality?.equal ?? { "<=": true, ">": false }[operator];
  return numberOf(right) === 0 && whenZero !== undefined ? { value, whenZero } : undefined;
}

/** The `size` of `(count + 1) % size`. */
export function wrapSize(next: Term | undefined, count: Term): Term | undefined {
  const [stepped, size] = operands(next, "%") ?? [];
  return stepped && Polynomial.of(stepped).minus(count).equals(1) && isInvariant(size!)
    ? size
    : undefined;
}

/** A step that begins by asking whether `(counter + 1) % size` is 0, as one that sets the counter back at that size. */
export function withoutWrap(core: Tree, counter: State): Tree | undefined {
  const test = core.kind === "fork" ? asZeroTest(core.test) : undefined;
  const size = wrapSize(test?.value, counter.term);
  if (core.kind !== "fork" || !test || !size) return undefined;
  if (!pathsOf(core).every(({ updates }) => same(updates.get(counter), test.value)))
    return undefined;
  const setting = (tree: Tree, next: Term): Tree =>
    mapPaths(tree, (leaf) => path({ ...leaf, updates: new Map(leaf.updates).set(counter, next) }));
  const [full, filling] = test.whenZero ? [core.yes, core.no] : [core.no, core.yes];
  const stepped = binary(counter.term, "+", ONE);
  return fork(binary(stepped, "===", size), setting(full, ZERO), setting(filling, stepped));
}

/** For a counter from 0 that is topped up whenever it has run out: the same step, asking the index. */
export function withoutRefill(core: Tree, counter: State): Tree | undefined {
  const test = core.kind === "fork" ? asZeroTest(core.test) : undefined;
  if (core.kind !== "fork" || !test || !same(test.value, counter.term)) return undefined;
  const [empty, left] = test.whenZero ? [core.yes, core.no] : [core.no, core.yes];
  if (empty.kind !== "path" || left.kind !== "path") return undefined;
  const [size, taken] = operands(empty.updates.get(counter), "-") ?? [];
  const countsDown = Polynomial.of(counter.term)
    .minus(1)
    .equals(left.updates.get(counter) ?? counter.term);
  return size && isInvariant(size) && same(taken, ONE) && countsDown
    ? fork(binary(binary(INDEX, "%", size), "===", ZERO), empty, left)
    : undefined;
}

/** A test of the room that is left, such as `size - length - 1 === 0`, as one of the length against the size. */
export function asLengthTest(test: Term, length: Term, size: Term): Term {
  if (!mentions(test, length)) return test;
  const [first, second] = operands(test, "||") ?? [];
  if (first) return binary(asLengthTest(first, length, size), "||", second!);
  const [left, operator, right] = asNumberTest(test);
  const room = Polynomial.of(size).minus(length);
  const ahead = room.minus(Polynomial.of(left).minus(right)).integer;
  if (ahead === undefined) return test;
  // Among whole numbers, `n + 1 > size` is `n >= size`.
  const mirrored = MIRRORED[operator as Ordering] ?? operator;
  const inclusive = mirrored === ">" ? ">=" : mirrored === "<=" ? "<" : undefined;
  const lead = inclusive ? ahead - 1 : ahead;
  if (lead !== 0 && lead !== 1) return test;
  return binary(lead === 0 ? length : binary(length, "+", ONE), inclusive ?? mirrored, size);
}
