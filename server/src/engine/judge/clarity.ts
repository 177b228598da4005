/** How much clearer a right rewrite is than its loop, as far as the plan and its layout show. */
import { decline } from "../decline.ts";
import type { Chain } from "../idioms/plan.ts";
import type { Subject } from "../idioms/recognise.ts";
import type { Loop } from "../loops/loop.ts";
import { isIdiomatic, type Source } from "../loops/sources/source.ts";
import { findAll, isFunction, isLoopStatement, type Node } from "../syntax/ast.ts";
import type { Term } from "../terms/term.ts";
import { hasStatements, pieceOf } from "./recipe.ts";
import { Trial, type Layout } from "./trial.ts";
import type { Written } from "./written.ts";

/** `awkward`: the old code is worth a finding whatever the rule. `no-clearer`: only a hint. */
export type Clarity = "awkward" | "clearer" | "no-clearer";

/** A body that has to branch more than once to find its value reads better as it is. */
export function requireUntangled({ pipeline }: Subject, { ending }: Chain): void {
  const core = pipeline?.core;
  const hasValue =
    ending.kind === "flat" || ending.kind === "sum" || (ending.kind === "list" && ending.value);
  if (hasValue && core?.kind === "fork" && (core.yes.kind === "fork" || core.no.kind === "fork"))
    decline("the value takes too many branches");
}

export function clarityOf(trial: Trial, layouts: Layout[], written: Written[]): Clarity {
  const { subject, plan } = trial;
  const { pipeline, loop } = subject;
  if (subject.kind === "reduce" && pipeline && (pipeline.copies || returnsEarly(pipeline.loop)))
    return "awkward";
  const { source } = plan.chains[0]!;
  const keepsBody = "replacement" in layouts[0]!;
  const hasOwnView =
    layouts.some(({ readsWell }) => readsWell) && (keepsBody || !isIdiomatic(source));
  const isPoorSource =
    isIdiomatic(source) &&
    (loop!.form === "filter" || isMarginal(source) || isClumsyZip(loop!, source));
  const isNoClearer =
    plan.readsWell ||
    hasOwnView ||
    isPoorSource ||
    (!keepsBody && buriesStatements(trial, written));
  return isNoClearer ? "no-clearer" : "clearer";
}

function returnsEarly({ body, statements }: Loop): boolean {
  return findAll(body, ({ type }) => type === "ReturnStatement", isFunction).some(
    (node) => node !== statements.at(-1),
  );
}

/** A loop in a callback, or statements in two callbacks or two calls deep, were easier to follow before. */
function buriesStatements({ carriesRecord }: Trial, written: Written[]): boolean {
  const inUsersCode = ({ op, node }: Term, test: (node: Node) => boolean): number =>
    node && op === "syntax"
      ? findAll(node, test).length
      : Number(op === "lambda" && !!node && test(node));
  const isBlockArrow = (node: Node): boolean =>
    node.type === "ArrowFunctionExpression" && node.body.type === "BlockStatement";
  const blocks = written
    .filter(({ pattern }) => !pattern)
    .flatMap((part) => {
      const own = pieceOf(part.term);
      const count =
        own?.kind === "callback"
          ? Number(hasStatements(own))
          : inUsersCode(part.term, isBlockArrow);
      return Array.from({ length: count }, () => part);
    });
  if (blocks.length > 1 || written.some(({ term }) => inUsersCode(term, isLoopStatement) > 0))
    return true;
  return blocks.length === 1 && (!!blocks[0]!.isWrapped || carriesRecord);
}

/** The index stays, or the list is flat data such as coordinates. */
function isMarginal({ usesIndex, shape }: Source): boolean {
  return usesIndex || (shape.kind === "chunks" && !shape.whole);
}

const LONG_BODY = 12;
const LONG_LISTS = 42;

/** `zip` earns its place with a head that can be read at a glance. A search would build every pair to use a few. */
function isClumsyZip(loop: Loop, { shape }: Source): boolean {
  if (shape.kind !== "zip") return false;
  const listsLength = shape.lists.reduce(
    (length, { node }) => length + (node ? node.end - node.start : 0),
    0,
  );
  const givesElement = (node: Node): boolean =>
    node.type === "ReturnStatement" && !!node.argument && node.argument.type !== "Literal";
  const isSearch = !loop.callback && findAll(loop.body, givesElement, isFunction).length > 0;
  return linesOfBody(loop) > LONG_BODY || listsLength > LONG_LISTS || isSearch;
}

export const linesOfBody = ({ file, body }: Loop): number =>
  file
    .textOf(body)
    .split("\n")
    .filter((line) => line.trim()).length;
