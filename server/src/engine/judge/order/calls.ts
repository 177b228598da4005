/** Whether calls are still made once each, and on the same side of whatever they may affect. */
import { looksLikeQuery } from "../../evidence/hints.ts";
import { contains, type Node } from "../../syntax/ast.ts";
import { purityOfCall } from "../../syntax/effects.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import { mayThrow } from "../../syntax/throws.ts";
import { casesOf, holdsFor } from "../../terms/conditions.ts";
import { asMethod } from "../../terms/match.ts";
import { same } from "../../terms/term.ts";
import { Trial } from "../trial.ts";
import {
  calledName,
  isEarlier,
  rootOfTerm,
  type Disorder,
  type NewEvent,
  type Observable,
  type OldEvent,
  type Sides,
} from "./events.ts";
import { movedThrow, reachOf } from "./reach.ts";

export function* movedCalls(sides: Sides): Generator<Disorder> {
  const { trial, before, after } = sides;
  const { file, subject } = trial;
  const own = subject.pipeline?.calls ?? subject.sorting?.calls ?? subject.calls ?? [];
  const gist = (call: Node): string => calledName(file, call).split(".").at(-1)!;
  const moved = (call: Node): Disorder => {
    if (purityOfCall(file, call) === "effect")
      return { refusal: `the effect of ${calledName(file, call)} would move` };
    const isKept = after.some((other) => other.kind === "call" && gist(other.node) === gist(call));
    return isKept ? { call } : { refusal: `the call to ${calledName(file, call)} would be lost` };
  };
  for (const call of own) {
    if (!isMadeAsBefore(sides, call))
      yield mayThrow(file, call) ? movedThrow(file, call) : moved(call);
  }
  const paired = after.flatMap((now, at) => {
    const was = before.find(({ node }) => node === now.node);
    return was ? [{ was, now, at }] : [];
  });
  for (const call of paired.filter(({ now }) => now.kind === "call")) {
    for (const other of paired) {
      // Code that is kept as text, such as a statement, keeps its own order.
      const isOneText = [call, other].some(
        ({ now }) =>
          now.term.op === "syntax" &&
          [call, other].every((one) => contains(now.term.node!, one.now.node)),
      );
      if (isOneText || other.now.node === call.now.node || !passEachOther(trial, call, other))
        continue;
      yield visiblyAffects(file, call, other)
        ? { refusal: `${calledName(file, call.now.node)} would move past what it changes` }
        : moved(call.now.node);
    }
  }
}

/** Once for each of the same elements. A seed's call would also move past whatever stands before the loop. */
function isMadeAsBefore({ trial, before, after }: Sides, call: Node): boolean {
  const was = before.filter(({ node }) => node === call);
  const [now, ...again] = after.filter(({ node }) => node === call);
  if (
    !now ||
    again.length > 0 ||
    trial.revisits ||
    trial.overruns ||
    was.some(({ isOnce }) => isOnce)
  )
    return false;
  return (!!now.callback || trial.stopsAtHit) && reachOf(was, [now]).size === 0;
}

interface Paired {
  was: OldEvent;
  now: NewEvent;
  /** Its place among the new events. */
  at: number;
}

const isSwapped = (file: SourceFile, a: Paired, b: Paired): boolean =>
  isEarlier(file, a.was, b.was) !== a.at < b.at;

/** Whether a call and another event may now come in the other order, for one element or for two. */
function passEachOther({ file, stopsAtHit }: Trial, call: Paired, other: Paired): boolean {
  const isHoisted = ({ was, now }: Paired): boolean =>
    was.isOnce ? !!now.callback : !now.callback && !now.isScoped;
  if (call.was.isOnce && !other.was.isOnce) return call.at > other.at && !isHoisted(other);
  if (isHoisted(other)) return true;
  if (isSwapped(file, call, other)) return !areExclusive(call.now, other.now);
  if (other.was.isOnce || call.now.callback === other.now.callback) return false;
  if (call.now.callback && other.now.callback) return true;
  // The chosen element is read after the calls for all the others, which are taken to leave it alone.
  return !stopsAtHit && (other.now.kind === "call" || rootOfTerm(other.now.term).op !== "input");
}

function areExclusive(a: Observable, b: Observable): boolean {
  const both = [[...a.passed, ...b.passed]];
  return (
    casesOf(both)
      ?.flat()
      .every((answers) => !holdsFor(both, answers)) ?? false
  );
}

/** `writer.write(text)` beside `writer.offset`: more than a call that might change anything. */
function visiblyAffects(file: SourceFile, call: Paired, other: Paired): boolean {
  const { term, node } = call.now;
  const root = rootOfTerm(other.now.term);
  const name = calledName(file, node).split(".").at(-1)!;
  const isReceiver = !!asMethod(term) && same(rootOfTerm(term), root);
  if (looksLikeQuery(name)) return false;
  if (root.op === "input") return isReceiver && isSwapped(file, call, other);
  const isVariable = root.binding && /^(const|let|var|parameter)$/.test(root.binding.kind);
  const isArgument = term.op === "call" && term.args.slice(1).some((arg) => same(arg, root));
  return !!isVariable && (isReceiver || isArgument);
}
