import { beats, worstFor, type Direction } from "../comparisons.ts";
import { block, itemOf, type Ending, type Scene } from "../parts.ts";

function chooseBound({ choose, first }: Scene, direction: Direction): string {
  const worst = String(worstFor(direction));
  return choose(worst, worst, worst, "0", "-1", "limit", first?.value ?? worst);
}

type Unset = [seed: string, isUnset: string, byTruthiness: boolean];

function chooseUnset({ choose }: Scene, name: string): Unset {
  return choose<Unset>(
    ["null", `${name} === null`, false],
    ["undefined", `${name} === undefined`, false],
    ["null", `${name} == null`, false],
    ["null", `!${name}`, true],
  );
}

function bestWithScore(scene: Scene): Ending {
  const { choose, item, key, first } = scene;
  const direction = choose("min", "max");
  const bound = chooseBound(scene, direction);
  const what = choose("element", "element", "field", "index");
  const field = what === "field" && item.isRecord ? ".id" : "";
  const index = what === "index" ? item.index : undefined;
  const kept = index ?? item.element + field;
  const firstKept = index ? "0" : first && first.element + field;
  const keep = `best = ${scene.payload ?? kept};`;
  const nothing = index ? choose("-1", "null", "0") : choose("null", "undefined", "fallback");
  return {
    state: { best: bound === first?.value ? firstKept! : nothing, top: bound },
    condition: beats(choose, direction, key, "top"),
    updates: choose(
      [`top = ${key};`, keep],
      [keep, `top = ${key};`],
      [`;[best, top] = [${scene.payload ?? kept}, ${key}];`],
    ),
    result: choose("best", "best", "best", "[best, top]"),
    facts: { key, kept, rivals: [bound], extreme: direction, sentinel: worstFor(direction) },
  };
}

function bestAlone(scene: Scene): Ending {
  const { choose, item, key, first } = scene;
  const direction = choose("min", "max");
  const keyOf = (element: string) => (item.isRecord ? itemOf(element, scene.shape).value : element);
  const [unset, isUnset, byTruthiness] = chooseUnset(scene, "best");
  const seed = choose(unset, unset, first?.element ?? unset, "fallback");
  const better = beats(choose, direction, key, keyOf("best"));
  return {
    state: { best: seed },
    condition: seed === unset ? `${isUnset} || ${better}` : better,
    updates: [`best = ${item.element};`],
    next: item.element,
    result: choose("best", "best", item.isRecord ? "best?.id" : "best"),
    facts: {
      key,
      rivals: seed === unset ? [] : [keyOf(seed)],
      extreme: direction,
      // A record is truthy whatever its key.
      takesFalsyKeyForNone: seed === unset && byTruthiness && !item.isRecord,
    },
  };
}

function extremeValue(scene: Scene): Ending {
  const { choose, key } = scene;
  const direction = choose("min", "max");
  const bound = chooseBound(scene, direction);
  const [unset, isUnset, byTruthiness] = chooseUnset(scene, "top");
  const better = beats(choose, direction, key, "top");
  const [seed, condition, next] = choose<[string, string | undefined, string]>(
    [bound, better, key],
    [bound, undefined, `Math.${direction}(top, ${key})`],
    [bound, undefined, `${better} ? ${key} : top`],
    [unset, `${isUnset} || ${better}`, key],
  );
  const rivals = seed === unset ? [] : [seed];
  return {
    state: { top: seed },
    condition,
    updates: [`top = ${next};`],
    next,
    result: "top",
    facts: {
      key,
      rivals,
      extreme: direction,
      sentinel: worstFor(direction),
      takesFalsyKeyForNone: seed === unset && byTruthiness,
    },
  };
}

function bothEnds(scene: Scene): Ending {
  const { choose, key, first } = scene;
  const start = first?.value ?? "limit";
  const [low, high] = choose(["Infinity", "-Infinity"], [start, start], ["Infinity", "0"]);
  const lower = `if (${beats(choose, "min", key, "low")}) low = ${key};`;
  const raise = `if (${beats(choose, "max", key, "high")}) high = ${key};`;
  return {
    state: { low, high },
    updates: choose(
      [lower, raise],
      [`low = Math.min(low, ${key});`, `high = Math.max(high, ${key});`],
      [lower, `else ${raise}`],
    ),
    result: "[low, high]",
    facts: { key, rivals: [low, high], extreme: "both" },
  };
}

/** The winner beside a job that has nothing to do with it. */
function bestAndCount(scene: Scene): Ending {
  const { state, condition, updates, result, facts } = scene.choose(
    bestWithScore,
    bestAlone,
  )(scene);
  const other = scene.choose(
    "seen += 1;",
    `if (${scene.item.value} !== limit) seen++;`,
    "seen += 2;",
  );
  const best = block(`if (${condition})`, updates);
  return {
    state: { seen: "0", ...state },
    updates: scene.choose([other, ...best], [...best, other]),
    result: `[${result}, seen]`,
    facts,
  };
}

/** A record's `id` decides between equal keys. */
function bestByTwoKeys(scene: Scene): Ending {
  const { choose, item, key, shape } = scene;
  if (!item.isRecord) return bestAlone(scene);
  const direction = choose("min", "max");
  const held = itemOf("best", shape).value;
  const better = `${key} ${direction === "min" ? "<" : ">"} ${held}`;
  const tie = `${item.element}.id ${choose("<", ">", "<=")} best.id`;
  const ranks = choose(
    `${better} || (${key} === ${held} && ${tie})`,
    `(${key} !== ${held} ? ${better} : ${tie})`,
  );
  return {
    state: { best: "null" },
    condition: `best === null || ${ranks}`,
    updates: [`best = ${item.element};`],
    next: item.element,
    result: "best",
    facts: { key, rivals: [], extreme: direction },
  };
}

export const EXTREMES = [
  ...[bestAndCount, bestByTwoKeys],
  ...[bestWithScore, bestWithScore, bestWithScore, bestWithScore],
  ...[bestAlone, bestAlone, extremeValue, extremeValue, bothEnds],
];
