/** Compares the calls that the old code made at each step with those that the new code makes. */
import * as hazard from "./hazards.ts";
import { decline } from "../decline.ts";
import { contains, findAll, isFunction, type Node } from "../syntax/ast.ts";
import { isInvocation, purityOfCall, suspends } from "../syntax/effects.ts";
import type { Term } from "../terms/term.ts";
import type { Callback, Scope } from "./recipe.ts";
import { Trial } from "./trial.ts";
import type { Written } from "./written.ts";

const LONG_NAME = 40;

export function judgeCalls(trial: Trial, written: Written[]): void {
  const { file, site, subject } = trial;
  const made = written
    .filter(({ isDeferred }) => !isDeferred)
    .flatMap((part) => callsOf(part.term).map((call) => ({ call, ...part })));
  const callbacks = new Set(
    written.flatMap(({ callback }) => (callback && !isInert(callback) ? callback : [])),
  );
  const isMadeOnce = (call: Node, isPerElement: boolean): boolean => {
    const [only, ...others] = made.filter((one) => one.call === call);
    return !!only && others.length === 0 && callbacks.has(only.callback!) === isPerElement;
  };
  const original = (subject.pipeline?.calls ?? subject.sorting?.calls ?? []).filter(
    (call) => !(trial.keepsFinalCalls && contains(site, call) && isMadeOnce(call, false)),
  );
  // They are the same if one callback makes each of them once, and no other could see their effects.
  const isFaithful =
    !trial.movesCalls && callbacks.size === 1 && original.every((call) => isMadeOnce(call, true));
  if (original.length === 0 || isFaithful) return;

  const calleeOf = (call: Node): string => file.textOf("callee" in call ? call.callee : call);
  const gist = (call: Node): string => calleeOf(call).split(".").at(-1)!;
  for (const call of original) {
    if (purityOfCall(file, call) === "effect")
      decline(`the effect of ${calleeOf(call)} would move`);
    if (!made.some((other) => gist(other.call) === gist(call)))
      decline(`the call to ${calleeOf(call)} would be lost`);
  }
  const name = calleeOf(original[0]!).replace(/\s+/g, "");
  hazard.movedCall(trial, name.length > LONG_NAME ? gist(original[0]!) : name);
}

export function requireNoPauseInCallback(written: Written[]): void {
  const pauses = ({ term: { op, node }, callback, isScoped, isDeferred }: Written): boolean =>
    op === "syntax" && !isDeferred && !!(callback || isScoped) && suspends(node!);
  if (written.some(pauses)) decline("an await or yield cannot move into a callback");
}

/** The user's calls that a term makes itself, apart from those of its parts. */
function callsOf({ op, node, slots }: Term): Node[] {
  if (node && (op === "call" || op === "new")) return [node];
  if (!node || op !== "syntax") return [];
  return findAll(node, isInvocation, isFunction).filter(
    (call) => !slots!.some((slot) => slot && contains(slot, call)),
  );
}

/** A callback that only looks at values it is handed cannot notice when a call was made. */
function isInert({ steps }: Callback): boolean {
  const isHanded = (term: Term, scope: Scope): boolean =>
    scope.names.has(term.id) ||
    term.op === "literal" ||
    term.op === "input" ||
    term.binding?.kind === "const" ||
    (/^(unary|binary|logical)$/.test(term.op) && term.args.every((arg) => isHanded(arg, scope)));
  return steps.every(({ value, scope }) => isHanded(value, scope));
}
