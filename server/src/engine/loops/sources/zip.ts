import { attempt, decline } from "../../decline.ts";
import { mayBeSetOrMap } from "../../evidence/hints.ts";
import { typeOf } from "../../evidence/infer.ts";
import { annotationOf, contains, findAll, type Node } from "../../syntax/ast.ts";
import { guardsBefore } from "../../syntax/flow.ts";
import { asComparison, asPresenceTest, asStatic, chainOf, lengthOwner } from "../../terms/match.ts";
import { Polynomial } from "../../terms/polynomial.ts";
import { INDEX, mentions, same, TRUE, type Term } from "../../terms/term.ts";
import { isFromOutside, readArithmetic } from "../arithmetic.ts";
import { stepsOf, type Loop } from "../loop.ts";
import { isListStable } from "../stability.ts";
import { completeWithLateReads } from "./late-reads.ts";
import { elementInput } from "./plain.ts";
import type { Source } from "./source.ts";
import { readsOf, spanOf, type Survey } from "./subscripts.ts";

/** One index into several lists. */
export function zipSource(loop: Loop, found: Survey): Source | undefined {
  const { subscripts } = found;
  const read = distinct([...(loop.over ? [loop.over] : []), ...subscripts.map(({ list }) => list)]);
  if (read.length < 2 || subscripts.some(({ offset }) => offset !== 0)) return undefined;
  const element = loop.file.scopes.resolve(loop.element);
  const isElementUnused =
    element && loop.file.scopes.references(element).every((use) => !use.reads);
  if (isElementUnused && readsOf(subscripts, loop.over!).length === 0) return undefined;
  const { bounding, length, meanings } = boundOf(loop);
  if (found.storesByIndex || loop.counter?.backwards)
    decline("the loop fills a table or runs backwards");
  const lists = length === "first" ? distinct([...bounding, ...read]) : read;
  const isBoundByAll = length === "first" || bounding.length === read.length;
  if (!isBoundByAll || distinct([...bounding, ...read]).length > read.length)
    decline("the bound is another list's length");
  if (loop.over && annotationOf(loop.element) && typeOf(loop.file, loop.over).kind === "unknown")
    decline("the element's type would be lost");
  if (lists.length > 4) decline("there are too many lists to read well");

  for (const list of lists) {
    if (!isListStable(loop.file, list, found.changes)) decline("the source changes on the way");
    const { kind, nullable } = typeOf(loop.file, list);
    if (!/^(array|unknown|string)$/.test(kind) || mayBeSetOrMap(loop.file, list))
      decline("something indexed is not a list");
    const isOptional = kind === "unknown" || nullable === true;
    if (
      isOptional &&
      !bounding.some((bound) => same(bound, list)) &&
      mayBeAbsent(loop, list, readsOf(subscripts, list))
    ) {
      decline("a list may be missing");
    }
  }
  return completeWithLateReads(loop, {
    shape: { kind: "zip", lists, length },
    meanings,
    inputs: lists.map((list, position) =>
      elementInput(
        loop,
        position,
        list,
        readsOf(subscripts, list),
        same(list, loop.over) ? loop.element : undefined,
      ),
    ),
  });
}

function distinct(terms: Term[]): Term[] {
  return terms.filter((term, at) => terms.findIndex((other) => same(other, term)) === at);
}

interface Bound {
  bounding: Term[];
  length: "first" | "shortest" | "longest";
  meanings?: Map<Node, Term>;
}

function boundOf(loop: Loop): Bound {
  const span = spanOf(loop);
  if (span && span.skip === 0 && span.trim === 0) {
    // `i < a.length && i < b.length`
    const others = loop.conditions.map((condition) => {
      const test = readArithmetic(loop, condition);
      const comparison = test && asComparison(test);
      return comparison?.operator === "<" && same(comparison.left, INDEX)
        ? lengthOwner(comparison.right)
        : undefined;
    });
    if (others.length === 0 || others.includes(undefined))
      return { bounding: [span.list], length: "first" };
    const meanings = new Map(loop.conditions.map((condition) => [condition, TRUE]));
    return { bounding: distinct([span.list, ...(others as Term[])]), length: "shortest", meanings };
  }
  const { counter } = loop;
  const isFromZero =
    counter?.first.equals(0) && counter.end.offset === 0 && Polynomial.of(counter.step).equals(1);
  const extreme = isFromZero ? asStatic(counter!.end.base, "Math", "min", "max") : undefined;
  const owners = extreme?.args.map(lengthOwner);
  if (!owners || owners.includes(undefined))
    return decline("the index does not cover a whole list");
  return {
    bounding: distinct(owners as Term[]),
    length: extreme!.name === "min" ? "shortest" : "longest",
  };
}

/** A list that is tested, or only read under a test that is the same at every step, may be absent. */
function mayBeAbsent(loop: Loop, list: Term, reads: Node[]): boolean {
  const { file } = loop;
  const isTested = stepsOf(loop)
    .flatMap((step) => findAll(step, (node) => node.type === "MemberExpression" && node.optional))
    .some((node) => same(readArithmetic(loop, (node as { object: Node }).object), list));
  const isOptional = (read: Node): boolean =>
    guardsBefore(file, read).some(({ test }) => {
      const term = contains(loop.node, test)
        ? attempt(() => readArithmetic(loop, test))
        : undefined;
      const parts = term ? chainOf(term, "&&").flatMap((part) => chainOf(part, "||")) : [];
      return parts.some(
        (part) => isFromOutside(loop, part) || mentions(list, asPresenceTest(part).subject),
      );
    });
  return isTested || reads.every(isOptional);
}
