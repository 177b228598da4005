import type { Ending, Scene } from "../parts.ts";
import { chooseTest } from "./searches.ts";

function sum({ choose, key }: Scene): Ending {
  const next = choose(`total + ${key}`, `${key} + total`, `total + (${key} ?? 0)`);
  return {
    state: { total: choose("0", "0", "limit", "0.1") },
    updates: [choose(`total += ${key};`, `total = ${next};`, `total -= ${key};`)],
    next,
    result: "total",
    facts: { key },
  };
}

function count(scene: Scene): Ending {
  const test = chooseTest(scene);
  const step = scene.choose<Pick<Ending, "condition" | "updates" | "next">>(
    { condition: test, updates: ["total++;"], next: "total + 1" },
    { updates: [`total += ${test} ? 1 : 0;`], next: `total + (${test} ? 1 : 0)` },
  );
  const state = { total: scene.choose("0", "0", "limit") };
  return { ...step, state, result: "total", facts: { key: scene.key } };
}

function collect({ choose, key, payload }: Scene, usual: string, condition?: string): Ending {
  const kept = payload ?? usual;
  return {
    state: { out: "[]" },
    condition,
    updates: [choose(`out.push(${kept});`, `out.push(${kept});`, `out = [...out, ${kept}];`)],
    next: choose(`[...out, ${kept}]`, `out.concat([${kept}])`, `out.concat(${kept})`),
    result: "out",
    facts: { key, kept: usual },
  };
}

const map = (scene: Scene) =>
  collect(scene, scene.choose(scene.key, `[${scene.item.index ?? 1}, ${scene.key}]`));
const filter = (scene: Scene) => collect(scene, scene.item.element, chooseTest(scene));
const filterMap = (scene: Scene) =>
  collect(scene, scene.key, scene.choose(chooseTest(scene), `${scene.key} != null`));

function flatMap({ choose, item, key, payload }: Scene): Ending {
  const usual = item.isRecord ? `${item.element}.tags` : `[${key}, 1]`;
  const parts = payload ? `[${payload}, 1]` : usual;
  return {
    state: { out: "[]" },
    updates: [
      choose(
        `out.push(...${parts});`,
        `out = out.concat(${parts});`,
        `for (const part of ${parts}) out.push(part);`,
      ),
    ],
    next: choose(`out.concat(${parts})`, `[...out, ...${parts}]`),
    result: "out",
    facts: { key },
  };
}

function partition(scene: Scene): Ending {
  const { choose, item, key } = scene;
  const test = chooseTest(scene);
  return {
    state: { yes: "[]", no: "[]" },
    updates: choose(
      [`if (${test}) yes.push(${item.element});`, `else no.push(${item.element});`],
      [`(${test} ? yes : no).push(${item.element});`],
    ),
    result: choose("[yes, no]", "{ no, yes }"),
    facts: { key },
  };
}

/** Calls that stay in a loop body, so that only the source is rewritten. */
export function effect({ key, payload, canLeave, choose }: Scene): Ending {
  const leave = canLeave ? choose([], [`if (${key} > limit) break;`]) : [];
  return {
    state: {},
    updates: [`score(${payload ?? key});`, ...leave],
    result: "null",
    facts: { key },
  };
}

/** Those with a use for a payload. */
export const COLLECTORS = [map, map, filter, filterMap, flatMap];

export const COLLECTIONS = [
  sum,
  sum,
  count,
  map,
  map,
  filter,
  filterMap,
  flatMap,
  partition,
  effect,
];
