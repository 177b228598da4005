import type { Choose } from "./chooser.ts";
import { COLLECTIONS } from "./endings/collections.ts";
import { EXTREMES } from "./endings/extremes.ts";
import { SEARCHES } from "./endings/searches.ts";
import { TABLES } from "./endings/tables.ts";
import { chooseGuard, guarded, negated, type Guard } from "./guards.ts";
import { block, itemOf, type Body, type Ending, type Item, type Shape } from "./parts.ts";
import { chooseWalk, type Walk } from "./walks.ts";

const ENDINGS = [...EXTREMES, ...SEARCHES, ...COLLECTIONS, ...TABLES];

interface Turn {
  guard: Guard | undefined;
  temporaries: string[];
  ending: Ending;
}

function chooseKey(choose: Choose, { value }: Item): [key: string, temporaries: string[]] {
  return choose<[string, string[]]>(
    [value, []],
    [value, []],
    [value, []],
    ["key", [`const key = ${value};`]],
    ["key", [`const key = ${value};`]],
    ["key", [`const gap = ${value} - 1;`, "const key = Math.abs(gap);"]],
    ["key", [`const key = score(${value});`]],
    [`score(${value})`, []],
  );
}

function asLoop(walk: Walk, skip: string, { guard, temporaries, ending }: Turn): string[] {
  return [
    ...Object.entries(ending.state).map(([name, seed]) => `let ${name} = ${seed};`),
    ...walk.around(guarded(guard, temporaries, ending, skip)),
  ];
}

function asReduce(choose: Choose, callback: NonNullable<Walk["callback"]>, turn: Turn): string[] {
  const { guard, temporaries, ending } = turn;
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
  return block(head, [...callback.opening, ...steps], `}, ${seed});`);
}

/** Source × loop form × guard × temporaries × ending. */
export function composedLoop(choose: Choose, shape: Shape): Body {
  const makeEnding = choose(...ENDINGS);
  const walk = chooseWalk(choose, shape);
  const { item, callback } = walk;
  const canLeave = !walk.around([])[0]!.includes(".forEach(");
  const skip = canLeave ? "continue;" : "return;";
  const guard = chooseGuard(choose, item, canLeave);
  const [key, temporaries] = chooseKey(choose, item);
  const first = walk.source === "list" ? itemOf("xs[0]", shape) : undefined;
  const ending = makeEnding({ choose, item, key, canLeave, first });
  const turn = { guard, temporaries, ending };
  const isReduce = callback && Object.keys(ending.state).length > 0 && choose(false, true, true);
  const loop = isReduce ? asReduce(choose, callback, turn) : asLoop(walk, skip, turn);
  return {
    lines: [...loop, `return ${ending.result};`],
    facts: ending.facts,
    visit: (report) => walk.around(guarded(guard, temporaries, { updates: [report] }, skip)),
  };
}
