import type { Choose } from "./chooser.ts";
import { guarded, negated, type Guard } from "./guards.ts";
import { block, type Ending } from "./parts.ts";
import type { Walk } from "./walks.ts";

export interface Turn {
  guard: Guard | undefined;
  /** Statements before the guard. */
  early: string[];
  temporaries: string[];
  ending: Ending;
}

export function asReduce(
  choose: Choose,
  callback: NonNullable<Walk["callback"]>,
  turn: Turn,
): string[] {
  const { guard, early, temporaries, ending } = turn;
  const { state, condition, next } = ending;
  const names = Object.keys(state);
  const seeds = Object.values(state);
  const [carried, seed] =
    names.length === 1
      ? [names[0]!, seeds[0]!]
      : choose(
          [`[${names.join(", ")}]`, `[${seeds.join(", ")}]`],
          [`{ ${names.join(", ")} }`, `{ ${names.map((n) => `${n}: ${state[n]}`).join(", ")} }`],
        );
  const skip = `return ${carried};`;
  const assigning = [...guarded(guard, temporaries, ending, skip), skip];
  const returning = (...updates: string[]) => {
    const steps = guarded(guard && { ...guard, style: "skip" }, temporaries, { updates }, skip);
    return next ? steps : assigning;
  };
  const steps = condition
    ? choose(
        returning(`return ${condition} ? ${next} : ${carried};`),
        returning(`if (${condition}) return ${next};`, skip),
        returning(`if (${negated(condition)}) ${skip}`, `return ${next};`),
        assigning,
      )
    : choose(returning(`return ${next};`), assigning);
  const head = `const ${carried} = ${callback.receiver}.reduce((${carried}, ${callback.parameters}) =>`;
  return block(head, [...callback.opening, ...early, ...steps], `}, ${seed});`);
}
