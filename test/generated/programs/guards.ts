import type { Choose } from "./chooser.ts";
import { block, type Ending, type Item, type Shape } from "./parts.ts";

export interface Guard {
  test: string;
  style: "skip" | "if" | "and" | "after the comparison" | "else" | "break";
}

/** With `given`, there is always a guard, and that is its test. */
export function chooseGuard(
  choose: Choose,
  item: Item,
  canLeave: boolean,
  given?: string,
): Guard | undefined {
  const { element, value, isRecord } = item;
  const test = choose(
    isRecord ? `${element}.ok` : `${value} !== 2`,
    `${value} != null`,
    `${value} > 0`,
    `!(${value} > limit)`,
    `keep(${element})`,
  );
  const stop = canLeave ? "break" : "skip";
  const style = choose("skip", "skip", "if", "and", "after the comparison", "else", stop);
  return given ? { test: given, style } : choose(undefined, { test, style });
}

/** A guard that keeps a read from what is missing. A missing element is never read unguarded. */
export function chooseProtection(
  choose: Choose,
  { element }: Item,
  lacks: Shape["lacks"],
  { canLeave, hasTemporaries }: { canLeave: boolean; hasTemporaries: boolean },
): Guard {
  const holder = lacks === "meta" ? `${element}.meta` : element;
  const positive = lacks === "meta" ? `${holder}.v > 0` : `${holder}.ok`;
  const test = choose(holder, holder, `${holder} != null`, `${holder} && ${positive}`);
  const joined = hasTemporaries ? "if" : "and";
  return { test, style: choose("skip", "if", joined, joined, "else", canLeave ? "break" : "skip") };
}

export const negated = (test: string): string =>
  /^[\w.[\]]+$/.test(test) ? `!${test}` : `!(${test})`;

/** The steps of one turn. `temporaries` are computed as late as the guard's style allows. */
export function guarded(
  guard: Guard | undefined,
  temporaries: string[],
  { condition, updates }: Pick<Ending, "condition" | "updates">,
  skip: string,
): string[] {
  const when = (test?: string) => [
    ...temporaries,
    ...(test ? block(`if (${test})`, updates) : updates),
  ];
  if (!guard) return when(condition);
  const operand = condition?.includes("||") ? `(${condition})` : condition;
  switch (guard.style) {
    case "skip":
      return [`if (${negated(guard.test)}) ${skip}`, ...when(condition)];
    case "break":
      return [`if (${negated(guard.test)}) break;`, ...when(condition)];
    case "if":
      return block(`if (${guard.test})`, when(condition));
    case "else":
      return [`if (${negated(guard.test)}) ${skip}`, ...block("else", when(condition))];
    case "and":
      return when(operand ? `${guard.test} && ${operand}` : guard.test);
    case "after the comparison":
      return when(operand ? `${operand} && ${guard.test}` : guard.test);
  }
}
