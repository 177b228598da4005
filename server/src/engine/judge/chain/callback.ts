/** Lays out a function of one element, with the user's temporaries. */
import { decline } from "../../decline.ts";
import { testsOfStages, type Stage } from "../../loops/pipeline.ts";
import { annotationOf, type Node } from "../../syntax/ast.ts";
import { and } from "../../terms/logic.ts";
import { conditional, FALSE, INDEX, same, type Temporary, type Term } from "../../terms/term.ts";
import { piece, word, type Callback, type Name } from "../recipe.ts";
import { Trial } from "../trial.ts";
import { placeTemporaries, type AtHand, type Placement } from "./temporaries.ts";

/** A value that a callback is given, whole or as a part of its parameter. */
export interface Item {
  term: Term;
  name: Name;
  /** The user's name or pattern for it, if that is still in use. */
  target?: Node;
}

/** What each element of a stream is. */
export interface Element {
  layout: Callback["layout"];
  items: Item[];
}

export interface Context extends Partial<Pick<AtHand, "tested" | "repeated">> {
  element: Element;
  passed?: readonly Term[];
  /** The name of the second parameter, where that is the loop's index. */
  index?: Name;
  /** Other terms that can be written with the items, by id. */
  derived?: ReadonlyMap<string, Term>;
  casts?: ReadonlyMap<string, string>;
}

export interface Guarded {
  /** Tests to make first, in order. */
  guards?: readonly Stage[];
  /** The result when one of them fails. Default: false. */
  otherwise?: Term;
}

export function callbackOf(
  trial: Trial,
  context: Context,
  result: Term,
  { guards = [], otherwise = FALSE }: Guarded = {},
): Term {
  const { element, derived = new Map<string, Term>(), tested = [], repeated = new Set() } = context;
  const named = new Set([
    ...element.items.map(({ term }) => term.id),
    ...derived.keys(),
    ...(context.index ? [INDEX.id] : []),
  ]);
  const declared = new Set<number>();
  const place = (value: Term, passed: readonly Stage[], later?: Term[]): Placement =>
    placeTemporaries(value, {
      file: trial.file,
      named,
      declared,
      repeated,
      tested: new Set([...tested, ...passed.map(({ origin, test }) => origin ?? test.id)]),
      later,
      keepsOrder: trial.keepsOrder,
    });
  const tests = testsOfStages(guards);
  const isPlain = guards.length === 0 || same(otherwise, FALSE);
  let values = [
    guards.length === 0
      ? result
      : isPlain
        ? and(...tests, result)
        : conditional(and(...tests), result, otherwise),
  ];
  let placements = [place(values[0]!, [])];
  if (placements[0]!.isAwkward && guards.length > 0) {
    values = [...tests, result];
    placements = values.map((value, at) => {
      const placement = place(value, guards.slice(0, at), values.slice(at + 1));
      for (const { start } of placement.declarations) declared.add(start);
      return placement;
    });
  }
  if (placements.some(({ isImpossible }) => isImpossible))
    decline("a temporary cannot be repeated in a callback");

  const { items, index, names, unpacked } = parametersOf({ ...context, derived }, placements);
  const casts = new Map(context.casts);
  const steps = placements.map(({ declarations }, at) => {
    const soFar = [...unpacked, ...placements.slice(0, at + 1).flatMap((one) => one.declarations)];
    return {
      declarations: declarations.filter((temporary) => !unpacked.includes(temporary)),
      value: values[at]!,
      scope: { names, casts, declared: new Set(soFar.map(({ start }) => start)) },
    };
  });
  const reads = new Set(placements.flatMap((placement) => [...placement.names]));
  return piece({
    kind: "callback",
    passed: context.passed ?? [],
    layout: element.layout,
    items,
    index,
    steps,
    otherwise,
    reads,
  });
}

function parametersOf(
  { element, index, derived }: Context & Required<Pick<Context, "derived">>,
  placements: Placement[],
): Pick<Callback, "items" | "index"> & { names: Map<string, Term>; unpacked: Temporary[] } {
  const readsOf = (id: string): number =>
    placements.reduce((total, { reads }) => total + (reads.get(id) ?? 0), 0);
  const declarations = placements.flatMap((placement) => placement.declarations);
  const names = new Map<string, Term>();
  const unpacked: Temporary[] = [];
  const usesDerived = [...derived.keys()].some(readsOf);
  const items = element.items.map(({ term, name, target }) => {
    const own = declarations.find(({ pattern }) => pattern && pattern === target);
    if (own && readsOf(term.id) === 1) {
      unpacked.push(own);
      return { pattern: target! };
    }
    if (readsOf(term.id) === 0 && !usesDerived) return undefined;
    names.set(term.id, word(name));
    const keepsType = element.layout === "single" && target?.type === "Identifier";
    return { name, type: keepsType ? annotationOf(target) : undefined };
  });
  for (const [id, term] of derived) names.set(id, term);
  if (!index || readsOf(INDEX.id) === 0 || names.has(INDEX.id)) return { items, names, unpacked };
  return { items, index, names: names.set(INDEX.id, word(index)), unpacked };
}
