import type { Pipeline } from "../../loops/pipeline.ts";
import { narrowingsOf } from "../../rewrite/narrowing.ts";
import { hasCalls, temporariesOf } from "../../rewrite/temporaries.ts";
import { and } from "../../terms/logic.ts";
import { asPresenceTest } from "../../terms/match.ts";
import { array, INDEX, mentions, method, same } from "../../terms/term.ts";
import type { Term } from "../../terms/term.ts";
import type { Writer } from "../idiom.ts";

/**
 * Writes `value` for the elements that pass the filters: as `filter` and `map`, or as one `flatMap`
 * where the two would share an index, a temporary, calls or a narrowed type.
 */
export function writeGuardedMap(
  { stages, file }: Pipeline,
  writer: Writer,
  value: Term,
): { list: Term; native: string } {
  const tests = stages.map(({ test }) => test);
  const none = { has: (): boolean => false };
  const guardsTemporaries = new Set(
    tests
      .flatMap((test) => temporariesOf(test, none))
      .filter(({ via }) => via!.temporary.kind !== "pattern")
      .map(({ id }) => id),
  );
  const isTestOfValue =
    tests.length === 1 && !!value.via && same(asPresenceTest(tests[0]!).subject, value);
  const isElement = value.op === "input" && !same(value, INDEX);
  const narrows = tests
    .flatMap((test) => narrowingsOf(file, test))
    .some(
      ({ subject, isInferred }) =>
        mentions(value, subject) &&
        !(isInferred && tests.length === 1 && (subject.op === "input" || isTestOfValue)),
    );
  const isEntangled =
    !isElement &&
    !isTestOfValue &&
    (mentions(value, INDEX) ||
      [value, ...tests].some((term) => hasCalls(file, term)) ||
      temporariesOf(value, none).some(({ id }) => guardsTemporaries.has(id)));
  if (!narrows && !isEntangled) {
    const stream = writer.stream({ each: [value] });
    const isKept = stream.isElement(value) || stream.isRebuiltBy(value);
    return isKept
      ? { list: stream.collect(), native: isTestOfValue ? "map and filter" : "filter" }
      : { list: stream.map(value).array(), native: "filter and map" };
  }
  writer.draft.requireEdition(2019);
  const stream = writer.stream({ stages: [], each: [and(...tests, value)], passesIndex: true });
  const callback = stream.callback(array(value), { guards: stages, otherwise: array() });
  return { list: method(stream.array(), "flatMap", callback), native: "flatMap" };
}
