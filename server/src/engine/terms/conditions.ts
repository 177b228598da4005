/** Compares the conditions under which code runs, by trying every answer to their simplest tests. */
import type { Fact } from "./logic.ts";
import { readsState, type Term } from "./term.ts";

/** It holds if all the facts of any one way do. */
export type Condition = readonly (readonly Fact[])[];

/** The answer to each simple test, by its id. */
export type Answers = ReadonlyMap<string, boolean>;

const OPPOSITES: Record<string, string> = { "!==": "===", "!=": "==", ">=": "<", "<=": ">" };
const MAX_TESTS = 12;

function evaluate(test: Term, answer: (id: string, test: Term) => boolean): boolean {
  const { op, name, args } = test;
  if (op === "literal") return Boolean(test.value);
  if (op === "unary" && name === "!") return !evaluate(args[0]!, answer);
  if (op === "conditional" || (op === "logical" && name !== "??")) {
    // Every part is evaluated, so that every simple test is met.
    const [first, second, third] = args.map((arg) => evaluate(arg, answer)) as [
      boolean,
      boolean,
      boolean,
    ];
    return op === "conditional"
      ? first
        ? second
        : third
      : name === "&&"
        ? first && second
        : first || second;
  }
  const opposite = op === "binary" ? OPPOSITES[name] : undefined;
  const id = op === "binary" ? `${args[0]!.id}${opposite ?? name}${args[1]!.id}` : test.id;
  return answer(id, test) !== !!opposite;
}

export const holdsFor = (condition: Condition, answers: Answers): boolean =>
  condition.some((way) =>
    way.every(({ test, holds }) => evaluate(test, (id) => answers.get(id)!) === holds),
  );

/**
 * Every way in which the tests can come out, grouped by the answers to those that read no state.
 * Undefined if there are too many.
 */
export function casesOf(...conditions: Condition[]): Answers[][] | undefined {
  const tests = new Map<string, Term>();
  for (const { test } of conditions.flat(2))
    evaluate(test, (id, simple) => !!tests.set(id, simple));
  if (tests.size > MAX_TESTS) return undefined;
  const extend = (start: Answers, ofState: boolean): Answers[] =>
    [...tests]
      .filter(([, test]) => readsState(test) === ofState)
      .reduce(
        (all, [id]) =>
          all.flatMap((one) => [true, false].map((answer) => new Map(one).set(id, answer))),
        [start],
      );
  return extend(new Map(), false).map((answers) => extend(answers, true));
}
