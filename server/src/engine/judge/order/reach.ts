/** Whether what may throw is still evaluated for the same elements. */
import { casesOf, holdsFor, type Condition } from "../../terms/conditions.ts";
import { readsState, same, type Term } from "../../terms/term.ts";
import { isPresent } from "../../terms/type.ts";
import { calledName, type Disorder, type Observable, type Sides } from "./events.ts";

const conditionOfAll = (events: Observable[]): Condition => events.map(({ passed }) => passed);

/** For which elements something now happens. `by-state`: it depended on what the loop held, as a comparison does. */
export function reachOf(
  before: Observable[],
  after: Observable[],
): Set<"gained" | "lost" | "by-state"> {
  const [was, now] = [conditionOfAll(before), conditionOfAll(after)];
  const reach = new Set<"gained" | "lost" | "by-state">();
  const cases = casesOf(was, now);
  for (const states of cases ?? []) {
    const answers = states.map((one) => holdsFor(was, one));
    const happens = holdsFor(now, states[0]!);
    if (answers.includes(!happens))
      reach.add(answers.includes(happens) ? "by-state" : happens ? "gained" : "lost");
  }
  return cases ? reach : reach.add("gained").add("lost");
}

/** `item.meta.size` before the test of `item.meta`, or no longer at all where `meta` is visibly optional. */
export function* unguardedReads({ trial, before, after }: Sides): Generator<Disorder> {
  const ownerOf = ({ term, node }: Observable): Term | undefined => {
    if (node.type.endsWith("Pattern")) return undefined;
    return term.op === "member" && term.name === "." ? term.args[0] : undefined;
  };
  const steps = before.filter(({ isOnce }) => !isOnce);
  const moved = after.filter((now) => steps.some(({ node }) => node === now.node));
  const owners = new Map(
    steps.flatMap((event) => ownerOf(event) ?? []).map((owner) => [owner.id, owner]),
  );
  for (const owner of owners.values()) {
    const [was, now] = [steps, moved].map((events) =>
      events.filter((event) => same(ownerOf(event), owner)),
    ) as [Observable[], Observable[]];
    const isUnguarded = [was, now].every((events) =>
      events.some(({ passed }) => passed.length === 0),
    );
    if (isUnguarded || now.length === 0 || readsState(owner)) continue;
    const type = trial.typeOf({ ...owner, casts: undefined });
    if (isPresent(type)) continue;
    const reach = reachOf(was, now);
    const isVisiblyOptional = owner.casts?.includes("!") || type.nullable === true;

    if (reach.has("gained")) yield { refusal: "a read would lose the test that protects it" };
    if (reach.has("lost") && isVisiblyOptional)
      yield { refusal: "a read that may throw would move behind a test" };
  }
}

/** `JSON.parse(line)`, now made for fewer elements or for more. */
export function* movedThrows({ trial, before, after }: Sides): Generator<Disorder> {
  const isThrow = ({ kind, term }: Observable): boolean => kind === "throw" && !readsState(term);
  const refuse = ({ node }: Observable): Disorder => ({
    refusal: `${calledName(trial.file, node)} may throw, and would move`,
  });
  for (const event of after.filter((one) => isThrow(one) && one.callback)) {
    if (trial.overruns) yield refuse(event);
    if (trial.revisits) yield { call: event.node };
  }
  for (const event of before.filter(isThrow)) {
    const isAlike = (other: Observable): boolean =>
      other.kind === "throw" && same(other.term, event.term);
    const reach = reachOf(before.filter(isAlike), after.filter(isAlike));
    const isForChosenOnly =
      !trial.stopsAtHit &&
      !event.isOnce &&
      after.filter(isAlike).every(({ callback }) => !callback);
    if (!event.isOnce && (reach.has("gained") || reach.has("lost"))) yield refuse(event);
    else if (reach.size > 0 || isForChosenOnly) yield { call: event.node };
  }
}
