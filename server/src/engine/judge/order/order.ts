/**
 * The one check of the order of evaluation, for every rule. What can be observed has to happen
 * for the same elements as before, and in the same order wherever one thing can affect another.
 */
import { decline } from "../../decline.ts";
import { generatorBehind, isMadeOnDemand } from "../../evidence/laziness.ts";
import { firstListOf } from "../../loops/sources/source.ts";
import { contains, unwrap } from "../../syntax/ast.ts";
import { mayRunLater } from "../../syntax/deferral.ts";
import { isInvocation, purityOf, suspends } from "../../syntax/effects.ts";
import { same } from "../../terms/term.ts";
import { Trial } from "../trial.ts";
import type { Written } from "../written.ts";
import { movedCalls } from "./calls.ts";
import { newEvents, oldEvents, rootOfTerm, type Disorder, type Sides } from "./events.ts";
import { movedReads, movedThrows } from "./reach.ts";

export function disorderOf(trial: Trial, written: Written[]): Disorder[] {
  if (written.some(gainsThis)) return [{ refusal: "a function would be called as a method" }];
  if (written.some((part) => isReadTooLate(trial, part)))
    return [{ refusal: "a value would be read when a function runs, and not when it is made" }];
  const before = oldEvents(trial);
  const sides = { trial, before, after: newEvents(trial, written, before) };
  return [
    ...movedReads(sides),
    ...movedCalls(sides),
    ...movedThrows(sides),
    ...drainedSource(sides, written),
  ];
}

const gainsThis = ({ term: { node }, callee }: Written): boolean =>
  callee?.op === "member" &&
  node?.type === "CallExpression" &&
  unwrap(node.callee).type === "Identifier";

/** A temporary's value, written out in a function that only named the temporary. */
function isReadTooLate({ file }: Trial, { term, pattern, within = [] }: Written): boolean {
  const node = pattern ?? term.node;
  const { op, binding, name } = term;
  const isSettled =
    op === "literal" ||
    (op === "name" &&
      name !== "this" &&
      !(binding && (binding.kind === "import" || file.scopes.isReassigned(binding))));
  if (!node || (isSettled && !pattern)) return false;
  return within.some((code) => !contains(code, node) && mayRunLater(file, code));
}

export function requireNoPauseInCallback(written: Written[]): void {
  const pauses = ({ term: { op, node }, callback, isScoped, isDeferred }: Written): boolean =>
    op === "syntax" && !isDeferred && !!(callback || isScoped) && suspends(node!);
  if (written.some(pauses)) decline("an await or yield cannot move into a callback");
}

/** A generator runs between the steps of a loop. Spread into an array, it has run to its end before the first. */
function* drainedSource({ trial, after }: Sides, written: Written[]): Generator<Disorder> {
  const { file, plan, subject } = trial;
  const list = firstListOf(plan.chains[0]!.source);
  const maker = generatorBehind(file, list);
  if (!subject.loop || (!maker && !isMadeOnDemand(file, list))) return;
  const isSpread = written.some(
    ({ term, callback }) => !callback && term.op === "spread" && same(term.args[0], list),
  );
  const [first] = written.flatMap(({ callback }) => callback ?? []);
  const late = after.filter(
    ({ callback, isScoped }) => isScoped || (callback && (isSpread || callback !== first)),
  );
  const hasEffect = !!maker && purityOf(file, maker.body!, maker) === "effect";
  if (hasEffect && late.length > 0) yield { refusal: "the generator would run ahead of the loop" };
  const call = late.find(({ kind }) => kind === "call");
  if (call) yield { call: call.node };
  const source = list.node && isInvocation(list.node) ? list.node : undefined;
  const readsSource = late.some(
    ({ term }) => rootOfTerm(term).binding && same(rootOfTerm(term), rootOfTerm(list)),
  );
  if (source && readsSource) yield { call: source };
}
