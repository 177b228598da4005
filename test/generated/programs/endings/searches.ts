import type { Ending, Scene } from "../parts.ts";

export const chooseTest = ({ choose, key }: Scene): string =>
  choose(`${key} > limit`, `${key} === limit`, `${key} <= 1`, `!(${key} < 2)`, key);

/** Keeps `hit` for the first or last match, by each way of leaving a loop or imitating that. */
function search(scene: Scene, miss: string, usual: string, isOpen: string, hit = usual): Ending {
  const { choose, key, canLeave } = scene;
  const test = chooseTest(scene);
  const common = { state: { found: miss }, result: "found", facts: { key, kept: usual } };
  const assign = `found = ${hit};`;
  const latched = { ...common, condition: `${isOpen} && ${test}`, updates: [assign], next: hit };
  const overwritten = { ...latched, condition: test };
  if (!canLeave) return choose(latched, latched, overwritten);
  const returned = { ...common, state: {}, condition: test, updates: [`return ${hit};`] };
  return choose<Ending>(
    { ...returned, result: miss },
    { ...common, condition: test, updates: [assign, "break;"] },
    { ...returned, result: miss },
    latched,
    overwritten,
  );
}

function find(scene: Scene): Ending {
  const { choose, item, key } = scene;
  const miss = choose("undefined", "null", "fallback");
  const hit = choose(item.element, item.element, key, item.isRecord ? `${item.element}.g` : key);
  return search(scene, miss, hit, choose(`found === ${miss}`, "!found"), scene.payload);
}

function findIndex(scene: Scene): Ending {
  if (!scene.item.index) return find(scene);
  const miss = scene.choose("-1", "-1", "null");
  return search(scene, miss, scene.item.index, `found === ${miss}`);
}

const some = (scene: Scene) => search(scene, "false", "true", "!found");
const every = (scene: Scene) => search(scene, "true", "false", "found");

function accumulatedFlag(scene: Scene): Ending {
  const [seed, operator] = scene.choose(["false", "||"], ["true", "&&"]);
  const test = chooseTest(scene);
  const next = scene.choose(`flag ${operator} ${test}`, `${test} ${operator} flag`);
  const facts = { key: scene.key };
  return { state: { flag: seed }, updates: [`flag = ${next};`], next, result: "flag", facts };
}

function takeWhile(scene: Scene): Ending {
  const { choose, item, key, canLeave } = scene;
  const test = chooseTest(scene);
  const push = `taken.push(${scene.payload ?? choose(item.element, key)});`;
  const common = { result: "taken", facts: { key } };
  return canLeave
    ? { ...common, state: { taken: "[]" }, updates: [`if (${test}) break;`, push] }
    : {
        ...common,
        state: { taken: "[]", done: "false" },
        updates: [`if (${test}) done = true;`, `if (!done) ${push}`],
      };
}

export const SEARCHES = [find, find, findIndex, findIndex, some, every, accumulatedFlag, takeWhile];
