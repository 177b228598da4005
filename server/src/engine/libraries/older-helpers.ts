/** The inline helpers for projects that lack what those of helpers.ts use, in the same notation. */
import { TEMPLATES } from "./helpers.ts";
import type { Operation } from "./spelling.ts";

const RESPELT_FOR_ES2015: [newer: RegExp, older: string][] = [
  [/best\?\.(\w+)/, "best && best.$1"],
  [/\(counts\[key\] \?\? 0\)/, "(counts[key] || 0)"],
  [/\(counts\.get\(key\) \?\? 0\)/, "(counts.get(key) || 0)"],
  [
    /\(groups\[keyOf\(item, index\)\] \?\?= \[\]\)/,
    "const key = keyOf(item, index);\n    if (!groups[key]) groups[key] = [];\n    groups[key]",
  ],
  // `Object.assign` would take a key `__proto__` for the prototype.
  [/\{ \.\.\.(\w+) \}/, "Object.setPrototypeOf($1, Object.prototype)"],
];

export function es2015Template(name: Operation): string {
  return RESPELT_FOR_ES2015.reduce(
    (template, [newer, older]) => template.replace(newer, older),
    TEMPLATES[name]!,
  );
}

const extremeBy = (name: string, operator: string): string => `
function ${name}«<T, Key>»(items«: readonly T[]», keyOf«: (item: T) => Key»)«: T | undefined» {
  let best«: { item: T; key: Key } | undefined»;
  for (let index = 0; index < items.length; index++) {
    const item = items[index]«!»;
    const key = keyOf(item);
    if (!best || key ${operator} best.key) best = { item: item, key: key };
  }
  return best && best.item;
}`;

const extreme = (name: string, operator: string): string => `
function ${name}«<T>»(values«: readonly T[]»)«: T | undefined» {
  let best = values[0];
  for (let index = 1; index < values.length; index++) {
    if (values[index]«!» ${operator} best«!») best = values[index];
  }
  return best;
}`;

/** ‹ and › hold what is only for JavaScript: here, what stands in for a rest parameter. */
const sortBy = (name: string, before: number): string => `
function ${name}«<T>»(
  items«: readonly T[],
  ...keys: ((item: T) => number | string | bigint | boolean | Date)[]»
)«: T[]» {‹
  const keys = [].slice.call(arguments, 1);›
  return items.slice().sort(function (a, b) {
    for (let index = 0; index < keys.length; index++) {
      const left = keys[index]«!»(a);
      const right = keys[index]«!»(b);
      if (left < right) return ${before};
      if (left > right) return ${-before};
    }
    return 0;
  });
}`;

/** Defining a key, unlike assigning it, works for `__proto__` too. */
const withPrototype = (table: string, type: string): string => `\
  const result = {}« as ${type}»;
  Object.keys(${table}).forEach(function (key) {
    Object.defineProperty(result, key, Object.getOwnPropertyDescriptor(${table}, key)«!»);
  });
  return result;`;

/** They take arrays only. In JavaScript, each `const` and `let` becomes a `var`. */
const ES5: Partial<Record<Operation, string>> = {
  minBy: extremeBy("minBy", "<"),
  maxBy: extremeBy("maxBy", ">"),
  min: extreme("min", "<"),
  max: extreme("max", ">"),
  chunk: `
function chunk«<T>»(items«: readonly T[]», size«: number»)«: T[][]» {
  if (!(size >= 1)) throw new RangeError("size must be at least 1");
  const chunks«: T[][]» = [];
  for (let start = 0; start < items.length; start += size) {
    chunks.push(items.slice(start, start + size));
  }
  return chunks;
}`,
  zip: `
function zip«<Row extends unknown[]>»(
  «...lists: { [At in keyof Row]: readonly Row[At][] }»
)«: Row[]» {‹
  const lists = [].slice.call(arguments);›
  return lists[0]«!».map(function (_, index) {
    return lists.map(function (list) {
      return list[index];
    })« as Row»;
  });
}`,
  eachCons: `«
function eachCons<T>(items: readonly T[], size: 2): [T, T][];
function eachCons<T>(items: readonly T[], size: 3): [T, T, T][];
function eachCons<T>(items: readonly T[], size: number): T[][];»
function eachCons«<T>»(items«: readonly T[]», size«: number»)«: T[][]» {
  const runs«: T[][]» = [];
  for (let start = 0; start + size <= items.length; start++) {
    runs.push(items.slice(start, start + size));
  }
  return runs;
}`,
  groupBy: `
function groupBy«<T, Key extends PropertyKey, Value = T>»(
  items«: readonly T[]»,
  keyOf«: (item: T, index: number) => Key»,
  valueOf«?: (item: T, index: number) => Value»,
)«: Record<Key, Value[]>» {
  const groups = Object.create(null);
  for (let index = 0; index < items.length; index++) {
    const item = items[index]«!»;
    const key = keyOf(item, index);
    if (!groups[key]) groups[key] = [];
    groups[key].push(valueOf ? valueOf(item, index) : item);
  }
${withPrototype("groups", "Record<Key, Value[]>")}
}`,
  groupByToMap: `
function groupByToMap«<T, Key, Value = T>»(
  items«: readonly T[]»,
  keyOf«: (item: T, index: number) => Key»,
  valueOf«?: (item: T, index: number) => Value»,
)«: Map<Key, Value[]>» {
  const groups = new Map«<Key, Value[]>»();
  for (let index = 0; index < items.length; index++) {
    const item = items[index]«!»;
    const key = keyOf(item, index);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)«!».push(valueOf ? valueOf(item, index) : «(»item« as unknown as Value)»);
  }
  return groups;
}`,
  tally: `
function tally«<T, Key extends PropertyKey = T & PropertyKey>»(
  items«: readonly T[]»,
  keyOf«?: (item: T) => Key»,
)«: Record<Key, number>» {
  const counts = Object.create(null);
  for (let index = 0; index < items.length; index++) {
    const key = keyOf ? keyOf(items[index]«!») : «(»items[index]« as unknown as Key)»;
    counts[key] = (counts[key] || 0) + 1;
  }
${withPrototype("counts", "Record<Key, number>")}
}`,
  tallyToMap: `
function tallyToMap«<T, Key = T>»(items«: readonly T[]», keyOf«?: (item: T) => Key»)«: Map<Key, number>» {
  const counts = new Map«<Key, number>»();
  for (let index = 0; index < items.length; index++) {
    const key = keyOf ? keyOf(items[index]«!») : «(»items[index]« as unknown as Key)»;
    counts.set(key, (counts.get(key) || 0) + 1);
  }
  return counts;
}`,
  partition: `
function partition«<T>»(
  items«: readonly T[]»,
  test«: (item: T, index: number) => unknown»,
)«: [T[], T[]]» {
  const passed«: T[]» = [];
  const failed«: T[]» = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index]«!»;
    if (test(item, index)) passed.push(item);
    else failed.push(item);
  }
  return [passed, failed];
}`,
  uniqBy: `
function uniqBy«<T>»(items«: readonly T[]», keyOf«: (item: T) => unknown»)«: T[]» {
  const seen = new Set«<unknown>»();
  return items.filter(function (item) {
    const key = keyOf(item);
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  });
}`,
  sumBy: `
function sumBy«<T>»(items«: readonly T[]», valueOf«: (item: T, index: number) => number»)«: number» {
  let total = 0;
  for (let index = 0; index < items.length; index++) total += valueOf(items[index]«!», index);
  return total;
}`,
  sum: `
function sum(values«: readonly number[]»)«: number» {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index]«!»;
  return total;
}`,
  sortBy: sortBy("sortBy", -1),
  sortByDescending: sortBy("sortByDescending", 1),
};

/** Those that use nothing new but `Iterable` and one `for…of`. */
function walkedByIndex(code: string): string {
  return code
    .replace("Iterable<T>", "readonly T[]")
    .replace(
      "for (const item of items) {",
      "for (let index = 0; index < items.length; index++) {\n    const item = items[index]«!»;",
    );
}

export function es5Template(name: Operation, isTypeScript: boolean): string {
  const newest = TEMPLATES[name]!;
  const codeStart = newest.indexOf("*/") + 2;
  const code = ES5[name] ?? walkedByIndex(newest.slice(codeStart));
  return (
    newest.slice(0, codeStart) +
    (isTypeScript
      ? code.replace(/‹[^›]*›/g, "")
      : code.replace(/[‹›]/g, "").replace(/\b(?:const|let) /g, "var "))
  );
}
