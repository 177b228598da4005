/** What the first element of a search for an extreme has to beat. */
import { decline } from "../../decline.ts";
import { typeOf } from "../../evidence/infer.ts";
import { isIdle, restrict, termsOf, testsOf, type Tree } from "../../loops/paths.ts";
import type { Pipeline, Stage } from "../../loops/pipeline.ts";
import { numbersOf, sliceOf } from "../../loops/sources/plain.ts";
import { firstListOf, isWholeList, type Source } from "../../loops/sources/source.ts";
import { asSlicedSpan } from "../../loops/sources/subscripts.ts";
import type { State } from "../../loops/state.ts";
import { simplify, truthOf, type World } from "../../terms/logic.ts";
import { asComparison, isNullish } from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import {
  findTerms,
  INDEX,
  isInvariant,
  member,
  mentions,
  readsState,
  replaceTerm,
  same,
  someTerm,
  substitute,
  UNDEFINED,
  ZERO,
  type Term,
} from "../../terms/term.ts";
import { plain, type Start } from "./ordering.ts";

/** A seed that is the first element also changes the source, which then starts there. */
export function extremeStart(
  pipeline: Pipeline,
  tree: Tree,
  holders: Map<State, Term>,
  held: Term,
  stages: readonly Stage[],
): { start: Start; source: Source } {
  const { source, loop } = pipeline;
  const { shape, inputs } = source;
  const isElementOnly = holdsOnlyElement(source, holders);
  const widened =
    stages.length === 0
      ? (fromSeededPosition(pipeline, holders) ?? fromSeededNumber(pipeline, holders))
      : undefined;
  if (widened) return widened;
  const span = shape.kind === "list" ? (asSlicedSpan(shape.list) ?? shape) : undefined;
  // Over `list.slice(1)`, an index is not a position in `list`.
  const keepsPositions =
    span === shape || (isWholeList(source) && !termsOf(tree).some((term) => mentions(term, INDEX)));
  if (span && shape.kind === "list" && keepsPositions) {
    const first = member(span.list, 0);
    const atFirst = (value: Term): Term =>
      substitute(value, (part) =>
        same(part, inputs[0]!.term) ? first : same(part, INDEX) ? ZERO : undefined,
      );
    const isSeedless = loop.form === "reduce" && !loop.seed;
    if (isSeedless && (!isElementOnly || span !== shape))
      return isElementOnly && stages.length === 0
        ? { start: { kind: "first", throwsIfEmpty: true }, source: wholeOf(source, shape.list) }
        : decline("the first element is the seed");
    const isFirst =
      isSeedless ||
      (span.skip <= 1 &&
        [...holders].every(([state, value]) =>
          same(state.seed && plain(state.seed), plain(atFirst(value))),
        ));
    if (
      isFirst &&
      !isSeedless &&
      /^(set|map|iterator)$/.test(typeOf(pipeline.file, span.list).kind)
    )
      decline("the seed is not the first element");
    // A seed is taken even if it would fail a guard, and is met first even by a loop that runs backwards.
    const isLikeAnyElement =
      stages.length === 0 && (isSeedless || !source.backwards) && span.trim === 0;
    if (isFirst && isLikeAnyElement) {
      const throwsIfEmpty =
        isSeedless || [...holders.keys()].some(({ seed }) => readsInto(seed!, first));
      return { start: { kind: "first", throwsIfEmpty }, source: wholeOf(source, span.list) };
    }
    if (isSeedless) decline("the first element is exempt from the guard");
  }

  return { start: seededStart(pipeline, tree, holders, held, stages), source };
}

/** A seed that is the element at the start of a slice, or just before it, makes the slice start there. */
function fromSeededPosition(
  { file, source }: Pipeline,
  holders: Map<State, Term>,
): { start: Start; source: Source } | undefined {
  if (!source.slice) return undefined;
  const { whole, from } = source.slice;
  const seeds = [...holders.keys()].flatMap(({ seed }) => seed ?? []);
  const [first] = seeds.flatMap((seed) =>
    findTerms(seed, (part) => part.op === "member" && same(part.args[0], whole)),
  );
  const gap = first && Polynomial.of(from).minus(first.args[1]!).integer;
  if (gap !== 0 && gap !== 1) return undefined;
  const holdsFirst = ([{ seed }, value]: [State, Term]): boolean =>
    same(seed, replaceTerm(value, source.inputs[0]!.term, first!));
  if (![...holders].every(holdsFirst)) return undefined;
  const slice = { ...source.slice, from: first!.args[1]! };
  return {
    start: { kind: "first", throwsIfEmpty: seeds.some((seed) => readsInto(seed, first!)) },
    source: { ...wholeOf(source, sliceOf(file, slice)), slice },
  };
}

/** The same for a seed that is the first of the numbers, or the one before it. */
function fromSeededNumber(
  { source }: Pipeline,
  holders: Map<State, Term>,
): { start: Start; source: Source } | undefined {
  const number = source.inputs[0]?.term;
  const first = source.numbers && [...holders].find(([, value]) => same(value, number))?.[0].seed;
  const gap = first && Polynomial.of(source.numbers!.from).minus(first).integer;
  const holdsFirst = ([{ seed }, value]: [State, Term]): boolean =>
    same(seed, replaceTerm(value, number!, first!));
  if ((gap !== 0 && gap !== 1) || ![...holders].every(holdsFirst)) return undefined;
  const numbers = { ...source.numbers!, from: first! };
  return {
    start: { kind: "first", throwsIfEmpty: false },
    source: { ...wholeOf(source, numbersOf(numbers)), numbers },
  };
}

function seededStart(
  { source }: Pipeline,
  tree: Tree,
  holders: Map<State, Term>,
  held: Term,
  stages: readonly Stage[],
): Start {
  const { shape } = source;
  const [only] = holders;
  const readsElement = (part: Term): boolean =>
    part.op === "member" && part.name === "." && same(part.args[0]!.args[0], firstListOf(source));
  const throwsIfEmpty = [...holders.keys()].some(
    ({ seed }) => seed && someTerm(seed, readsElement),
  );
  const seeds = new Map(
    [...holders.keys()].map((state) => [
      state.term.id,
      state.seed ?? decline(`the first value of ${state.name} is not known`),
    ]),
  );
  const isFromStart =
    stages.length === 0 && !source.backwards && (shape.kind !== "list" || shape.skip === 0);
  const unset: World = {
    value: (part) => seeds.get(part.id) ?? (isFromStart && same(part, INDEX) ? ZERO : undefined),
  };
  // Nothing is less or greater than undefined.
  const isUnordered = (test: Term): boolean =>
    !!asComparison(test) &&
    test.args.some((side) => readsState(side) && same(simplify(side, unset), UNDEFINED));
  const firstStep = restrict(tree, (test) =>
    isUnordered(test) ? false : truthOf(simplify(test, unset)),
  );
  if (firstStep.kind === "path")
    return isIdle(firstStep) ? decline("nothing is ever taken") : { kind: "unset", throwsIfEmpty };
  if (testsOf(firstStep).some((test) => !asComparison(test) && !mentions(test, held)))
    decline("the first step depends on more than the seed");
  if (testsOf(tree).some((test) => !asComparison(test) && mentions(test, INDEX)))
    decline("the first step depends on more than the seed");

  const bound = simplify(held, unset);
  if (holdsOnlyElement(source, holders) && !same(held, only![0].term) && bound.op !== "literal") {
    return isNullish(only![0].seed)
      ? decline("the seed has no key")
      : { kind: "rival", rival: only![0].seed!, throwsIfEmpty };
  }
  return isNullish(bound) || !isInvariant(bound)
    ? decline("the seed has no key")
    : { kind: "bound", bound, throwsIfEmpty };
}

function wholeOf(source: Source, list: Term): Source {
  // The seed fetched the first element by its index, which only an array allows.
  return {
    ...source,
    access: source.access === "iteration" ? "method" : source.access,
    shape: { kind: "list", list, skip: 0, trim: 0 },
  };
}

const readsInto = (seed: Term, first: Term): boolean =>
  !same(seed, first) && mentions(seed, first) && !(seed.op === "member" && seed.name === "?.");

const holdsOnlyElement = ({ inputs }: Source, holders: Map<State, Term>): boolean =>
  holders.size === 1 && inputs.length === 1 && same([...holders.values()][0], inputs[0]!.term);
