/** Whether what may throw is still evaluated for the same elements. */
import { typeOf } from "../../evidence/infer.ts";
import { isDoubtful } from "../../evidence/presence.ts";
import { firstListOf } from "../../loops/sources/source.ts";
import type { Node } from "../../syntax/ast.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import { casesOf, holdsFor, type Condition } from "../../terms/conditions.ts";
import { asMethod, operands } from "../../terms/match.ts";
import { readsInput, readsState, same, type Term } from "../../terms/term.ts";
import { isPresent } from "../../terms/type.ts";
import { calledName, type Disorder, type Observable, type Sides } from "./events.ts";

const conditionOfAll = (events: Observable[]): Condition => events.map(({ passed }) => passed);

type Change = "gained" | "lost" | "gained-at-times";

/**
 * For which elements something now happens. `gained-at-times`: for some that it once happened for only
 * if the loop's state allowed, as a comparison does.
 */
export function reachOf(before: Observable[], after: Observable[]): Set<Change> {
  const [was, now] = [conditionOfAll(before), conditionOfAll(after)];
  const reach = new Set<Change>();
  const cases = casesOf(was, now);
  for (const states of cases ?? []) {
    const answers = states.map((one) => holdsFor(was, one));
    const happens = holdsFor(now, states[0]!);
    if (!answers.includes(!happens)) continue;
    reach.add(!happens ? "lost" : answers.includes(true) ? "gained-at-times" : "gained");
  }
  return cases ? reach : reach.add("gained").add("lost");
}

/** What a read or a pattern throws on, if that is null or undefined. */
function ownerOf({ term, node }: Observable): Term | undefined {
  if (node.type.endsWith("Pattern")) return term;
  return term.op === "member" && term.name === "." ? term.args[0] : undefined;
}

/** `item.meta.size`, now read before the test of `item.meta`, or no longer read where it threw. */
export function* movedReads({ trial, before, after }: Sides): Generator<Disorder> {
  const { source } = trial.plan.chains[0]!;
  const steps = before.filter(({ isOnce }) => !isOnce);
  const moved = after.filter((now) => steps.some(({ node }) => node === now.node));
  const owners = new Map(
    steps.flatMap((event) => ownerOf(event) ?? []).map((owner) => [owner.id, owner]),
  );
  for (const owner of owners.values()) {
    const was = steps.filter((event) => same(ownerOf(event), owner));
    const now = moved.filter((event) => same(ownerOf(event), owner));
    const forEach = trial.stopsAtHit ? now : now.filter(({ callback }) => callback);
    const isAlwaysRead = [was, forEach].every((events) =>
      events.some(({ passed }) => passed.length === 0),
    );
    if ((isAlwaysRead && !trial.overruns) || readsState(owner) || !mayBeMissing(trial.file, owner))
      continue;
    if (reachOf(was, now).has("gained"))
      yield { refusal: "a read would lose the test that protects it" };
    const isNeighbour = owner.op === "member" && same(owner.args[0], firstListOf(source));
    const isTelling = readsInput(owner)
      ? isPartOfElement(owner) && !isNeighbour && !isDeclaredResult(trial.file, owner)
      : isDoubtful(trial.file, owner, trial.site);
    const isReadFurther = trial.overruns && readsInput(owner) && forEach.length > 0;
    const wentOn = !!trial.subject.pipeline?.latch?.keptTesting;
    const isLost =
      (isReadFurther && (wentOn || source.backwards)) || reachOf(was, forEach).has("lost");
    const isGained = isReadFurther && (!wentOn || source.backwards);
    if (isTelling && (isLost || isGained)) yield { missing: owner, isLost, isGained };
  }
}

/** What a function says that it gives, in a project whose types leave null unsaid. */
function isDeclaredResult(file: SourceFile, value: Term): boolean {
  const { kind, nullable } = typeOf(file, value);
  return value.op === "call" && kind !== "unknown" && nullable !== true;
}

/** An element whose fields are read is taken to be an object. What it holds or leads to may not be. */
export const isPartOfElement = (owner: Term): boolean => owner.op !== "input" && readsInput(owner);

export function mayBeMissing(file: SourceFile, value: Term): boolean {
  const withDefault = operands(value, "||", "??");
  if (withDefault) return mayBeMissing(file, withDefault[1]);
  return (
    !/^(new|array|object)$/.test(value.op) &&
    !asMethod(value, "slice", "concat", "filter", "map") &&
    !isPresent(typeOf(file, { ...value, casts: undefined }))
  );
}

/** `JSON.parse(line)`, now made for fewer elements or for more. */
export function* movedThrows({ trial, before, after }: Sides): Generator<Disorder> {
  const isThrow = ({ kind, term }: Observable): boolean => kind === "throw" && !readsState(term);
  const isOffCourse = trial.overruns || trial.revisits;
  const moved = [
    ...after.filter((event) => isThrow(event) && event.callback && isOffCourse),
    ...before.filter(isThrow).filter((event) => {
      const isAlike = (other: Observable): boolean =>
        other.kind === "throw" && same(other.term, event.term);
      // Only a search computes its result for one element as the loop did.
      const now = after.filter(
        (other) => isAlike(other) && (other.callback || event.isOnce || trial.stopsAtHit),
      );
      return reachOf(before.filter(isAlike), now).size > 0;
    }),
  ];
  for (const { node } of moved) yield movedThrow(trial.file, node);
}

export const movedThrow = (file: SourceFile, call: Node): Disorder => ({
  refusal: `${calledName(file, call)} may throw, and would move`,
});
