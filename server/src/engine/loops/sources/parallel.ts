/** Lists that are as long as each other, so that the length of one can bound an index into another. */
import { attempt } from "../../decline.ts";
import { haveSameLength, isArray } from "../../evidence/guards.ts";
import { mayBeOwnKind } from "../../evidence/hints.ts";
import type { Node } from "../../syntax/ast.ts";
import { impureCallsIn, suspends } from "../../syntax/effects.ts";
import { isExported } from "../../syntax/flow.ts";
import { changesIn } from "../../syntax/places.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import { changedBy } from "../../syntax/writes.ts";
import { asCopy, asMethod, asStatic, isPath } from "../../terms/match.ts";
import { readTerm } from "../../terms/read.ts";
import { same, type Term } from "../../terms/term.ts";
import type { Loop } from "../loop.ts";
import { codeBetween, isListStable } from "../stability.ts";

const MAX_DEPTH = 3;

/** From the start of the loop to its end. */
export function areParallel(loop: Loop, a: Term, b: Term): boolean {
  const { file, node } = loop;
  if (![a, b].every((list) => isPath(list) && keepsLength(loop, list, []))) return false;
  const ofA = lineageOf(loop, a);
  return (
    lineageOf(loop, b).some((list) => ofA.some((other) => same(list, other))) ||
    haveSameLength(file, a, b, node)
  );
}

/** The list, the one that it was made from element for element, and so on. */
function lineageOf(loop: Loop, list: Term, depth = 0): Term[] {
  const { file, node } = loop;
  const { binding } = list;
  const value = binding && depth < MAX_DEPTH ? file.scopes.constantValue(binding) : undefined;
  const made = value && attempt(() => readTerm(file, value));
  const origin = made && originOf(file, made, value);
  const between = origin && codeBetween(file, binding!.declaration, node);
  const isCurrent =
    between && keepsLength(loop, list, between) && keepsLength(loop, origin, [value!, ...between]);
  return isCurrent ? [list, ...lineageOf(loop, origin, depth + 1)] : [list];
}

/** The `list` of `list.map(…)`, `[...list].sort(…)` and the like. */
function originOf(file: SourceFile, made: Term, at: Node): Term | undefined {
  const called = asMethod(made, "map", "sort", "reverse", "toSorted", "toReversed")?.receiver;
  const inner = called ?? asCopy(made)?.list ?? asStatic(made, "Array", "from")?.args[0];
  if (!inner || made.args[0]!.name === "?.") return undefined;
  if (!isPath(inner)) return originOf(file, inner, at);
  // A string has more code units than its copy has code points.
  return (called ? !mayBeOwnKind(file, inner) : isArray(file, inner, at)) ? inner : undefined;
}

function keepsLength({ file, node }: Loop, list: Term, before: Node[]): boolean {
  const code = [...before, node];
  const { binding } = list;
  const home = file.enclosingFunction(node);
  const isLocal =
    binding && !isExported(file, binding) && file.enclosingFunction(binding.id) === home;
  const runsOtherCode = (part: Node): boolean =>
    impureCallsIn(file, part).some((call) => changedBy(call).length === 0);
  return (
    isListStable(file, list, changesIn(file, code)) &&
    !code.some((part) => suspends(part) || (!isLocal && runsOtherCode(part)))
  );
}
