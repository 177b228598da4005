/** Lists side by side, and whether their lengths can differ. */
import * as hazard from "../hazards.ts";
import { decline } from "../../decline.ts";
import { haveSameLength } from "../../evidence/guards.ts";
import { hasHoles } from "../../evidence/holes.ts";
import type { Loop } from "../../loops/loop.ts";
import type { ShapeOf, Source } from "../../loops/sources/source.ts";
import { spanOf } from "../../loops/sources/subscripts.ts";
import { contains, isFunction, isLoopStatement, methodCall, type Node } from "../../syntax/ast.ts";
import { ITERATING_METHODS } from "../../syntax/builtins.ts";
import { guardsBefore } from "../../syntax/flow.ts";
import { asMethod, asStatic } from "../../terms/match.ts";
import { readThrough } from "../../terms/read.ts";
import { member, method, same, someTerm, variable, ZERO, type Term } from "../../terms/term.ts";
import { Trial } from "../trial.ts";
import { asArgument, elementsOf, judgeUpFront } from "./opening.ts";

export function zipped(trial: Trial, source: Source): Term {
  const { lists, length } = source.shape as ShapeOf<"zip">;
  const isEven = lists.slice(1).every((list) => areEquallyLong(trial, lists[0]!, list));
  judgeAbsentPartners(trial, source);
  if (source.access === "method" && hasHoles(trial.file, lists[0]!))
    decline("the source has holes, which the loop skips");
  const looksUneven = (): boolean =>
    expectsGaps(trial, source) ||
    isJagged(trial, lists) ||
    lists.some((list) => hasOwnLength(trial, list));
  // Where the code shows that the lengths may differ, the rewrite has to be exact.
  const mustBeExact = !isEven && (length === "longest" || (length === "first" && looksUneven()));
  const spelling = trial.choose(
    "zip",
    (one) =>
      lists.length <= (one.maxLists ?? Infinity) &&
      !(one.typing === "optional-elements" && trial.file.isTypeScript) &&
      (!mustBeExact || one.length === length),
  );
  const rows = trial.apply(
    spelling,
    ...lists.map((list) => asArgument(trial, elementsOf(trial, list, "index"), spelling)),
  );
  if (isEven || spelling.length === length) return rows;
  if (length === "shortest")
    return method(rows, "slice", ZERO, shortestLength(trial.subject.loop!, lists));
  hazard.unequalLengths(trial, lists, spelling);
  return rows;
}

function shortestLength({ counter }: Loop, lists: Term[]): Term {
  const written =
    counter!.end.base && asMethod(counter!.end.base, "min") ? counter!.count : undefined;
  return written ?? method(variable("Math"), "min", ...lists.map((list) => member(list, "length")));
}

/** A list that was filtered, sliced or written out is not as long as its partner by nature. */
function hasOwnLength({ file }: Trial, list: Term): boolean {
  const made = list.binding ? file.scopes.constantValue(list.binding) : list.node;
  if (made?.type === "ArrayExpression") return made.elements.length > 0;
  return !!made && /^(filter|slice|split)$/.test(methodCall(made)?.name ?? "");
}

/** One list is another at each step of an outer loop, while its partner stays the same. */
function isJagged({ file, site }: Trial, lists: Term[]): boolean {
  const outer = file
    .ancestors(site)
    .find(
      (node) =>
        isLoopStatement(node) ||
        (isFunction(node) && ITERATING_METHODS.has(methodCall(file.parent(node)!)?.name ?? "")),
    );
  const varies = (list: Term): boolean =>
    someTerm(list, ({ binding }) => !!binding && !!outer && contains(outer, binding.id));
  return lists.some(varies) && !lists.every(varies);
}

/** Whether the body has a default for, or a test of, an element of a later list. */
function expectsGaps({ file }: Trial, { inputs }: Source): boolean {
  const isGuarded = (node: Node): boolean => {
    const parent = file.parent(file.wrapped(node))!;
    if (parent.type === "LogicalExpression") return parent.left === file.wrapped(node);
    if (parent.type === "MemberExpression") return parent.optional;
    if (parent.type === "BinaryExpression") return /\b(undefined|null)\b/.test(file.textOf(parent));
    return (
      /^(IfStatement|UnaryExpression)$/.test(parent.type) ||
      (parent.type === "ConditionalExpression" && parent.test === node)
    );
  };
  return inputs.slice(1).some(({ reads, target }) => {
    const alias = file.scopes.resolve(target);
    return [...reads, ...(alias ? file.scopes.references(alias).map(({ node }) => node) : [])].some(
      isGuarded,
    );
  });
}

/** A check of the lengths shows it, and so does one list being mapped from the other. */
function areEquallyLong({ file, site }: Trial, a: Term, b: Term): boolean {
  if (haveSameLength(file, a, b, site)) return true;
  const isMappedFrom = (mapped: Term, original: Term): boolean => {
    const { binding } = mapped;
    const isUntouched = (list: Term): boolean =>
      !!list.binding &&
      file.scopes
        .references(list.binding)
        .every(
          ({ node, declares }) =>
            declares ||
            node.start >= site.start ||
            node.start < binding!.id.start ||
            file.textOf(file.parent(node)!) === `${list.name}.map`,
        );
    if (
      !binding ||
      !file.scopes.constantValue(binding) ||
      file.enclosingFunction(binding.id) !== file.enclosingFunction(site)
    )
      return false;
    let value = readThrough(
      file,
      mapped.node ?? decline("a list has no text"),
      (other) => other === binding,
    );
    const all = value.name === "await" ? asMethod(value.args[0], "all", "allSettled") : undefined;
    if (all?.receiver.name === "Promise") value = all.args[0] ?? value;
    return (
      same(asMethod(value, "map")?.receiver, original) &&
      isUntouched(mapped) &&
      isUntouched(original)
    );
  };
  return isMappedFrom(a, b) || isMappedFrom(b, a);
}

/** The loop read a partner only at a step, and perhaps only behind a test. `zip` is given it up front. */
function judgeAbsentPartners(trial: Trial, { shape, inputs }: Source): void {
  const { file, subject } = trial;
  const { lists, length } = shape as ShapeOf<"zip">;
  const isGuarded = (read: Node): boolean =>
    guardsBefore(file, read).some(({ test }) => contains(subject.loop!.body, test));
  // `Math.min(a.length, b.length)` reads every list before the first step.
  if (subject.loop!.counter && asStatic(subject.loop!.counter.end.base, "Math")) return;
  for (const [at, list] of lists.entries()) {
    const isBound = length === "first" ? at === 0 : same(list, spanOf(subject.loop!)?.list);
    if (isBound || !judgeUpFront(trial, list)) continue;
    if (inputs[at]!.reads.every(isGuarded)) decline("a list may be missing");
  }
}
