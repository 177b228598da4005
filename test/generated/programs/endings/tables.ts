import type { Ending, Scene } from "../parts.ts";

const chooseLabel = ({ choose, item, key }: Scene) =>
  item.isRecord ? choose(`${item.element}.g`, `${item.element}.g`, key) : key;

function table({ choose }: Scene, key: string, inObject: string[][], inMap: string[][]): Ending {
  const seed = choose("{}", "{}", "Object.create(null)", "new Map()");
  const updates = choose(...(seed === "new Map()" ? inMap : inObject));
  return { state: { table: seed }, updates, result: "table", facts: { key } };
}

function groupBy(scene: Scene): Ending {
  const label = chooseLabel(scene);
  const kept = scene.payload ?? scene.choose(scene.item.element, scene.item.element, scene.key);
  const slot = `table[${label}]`;
  const push = `${slot}.push(${kept});`;
  const inObject = [
    [`(${slot} ??= []).push(${kept});`],
    [`if (!${slot}) ${slot} = [];`, push],
    [`if (!(${label} in table)) ${slot} = [];`, push],
    [`if (!Object.hasOwn(table, ${label})) ${slot} = [];`, push],
    [`${slot} = [...(${slot} || []), ${kept}];`],
  ];
  const inMap = [
    [`if (!table.has(${label})) table.set(${label}, []);`, `table.get(${label}).push(${kept});`],
    [`table.set(${label}, [...(table.get(${label}) ?? []), ${kept}]);`],
  ];
  return table(scene, label, inObject, inMap);
}

function tally(scene: Scene): Ending {
  const label = chooseLabel(scene);
  const slot = `table[${label}]`;
  const inObject = [
    [`${slot} = (${slot} || 0) + 1;`],
    [`${slot} = (${slot} ?? 0) + 1;`],
    [`if (${slot}) ${slot}++;`, `else ${slot} = 1;`],
  ];
  return table(scene, label, inObject, [[`table.set(${label}, (table.get(${label}) ?? 0) + 1);`]]);
}

function indexBy(scene: Scene): Ending {
  const label = chooseLabel(scene);
  const kept = scene.payload ?? scene.choose(scene.item.element, scene.key);
  const assign = `table[${label}] = ${kept};`;
  const set = `table.set(${label}, ${kept});`;
  const inObject = [[assign], [assign], [`if (!(${label} in table)) ${assign}`]];
  const ending = table(scene, label, inObject, [[set], [`if (!table.has(${label})) ${set}`]]);
  const next = scene.choose(undefined, `({ ...table, [${label}]: ${kept} })`);
  return ending.state.table === "{}" ? { ...ending, next } : ending;
}

function uniq(scene: Scene): Ending {
  const key = chooseLabel(scene);
  const push = `out.push(${scene.choose(key, scene.item.element)});`;
  const own = { state: { out: "[]" }, updates: [`out.push(${key});`], next: `[...out, ${key}]` };
  const step = scene.choose<Omit<Ending, "result" | "facts">>(
    { ...own, condition: `!out.includes(${key})` },
    { ...own, condition: `out.indexOf(${key}) === -1` },
    {
      state: { seen: "new Set()", out: "[]" },
      condition: `!seen.has(${key})`,
      updates: [`seen.add(${key});`, push],
    },
    {
      state: { seen: "{}", out: "[]" },
      condition: `!seen[${key}]`,
      updates: [`seen[${key}] = true;`, push],
    },
  );
  return { ...step, result: "out", facts: { key } };
}

export const TABLES = [groupBy, tally, indexBy, uniq];
