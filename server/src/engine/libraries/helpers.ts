/**
 * The inline helpers, with Ruby's semantics. Each is written once: what stands between « and »
 * is only for TypeScript.
 */
import type { Operation } from "./spelling.ts";

const extremeBy = (name: string, word: string, operator: string): string => `
/** The first item with the ${word} key, or undefined if there are no items. */
function ${name}«<T, Key>»(items«: Iterable<T>», keyOf«: (item: T) => Key»)«: T | undefined» {
  let best«: { item: T; key: Key } | undefined»;
  for (const item of items) {
    const key = keyOf(item);
    if (!best || key ${operator} best.key) best = { item, key };
  }
  return best?.item;
}`;

const extreme = (name: string, word: string, operator: string): string => `
/** The ${word} value, or undefined if there are no values. */
function ${name}«<T>»(values«: Iterable<T>»)«: T | undefined» {
  let best«: { value: T } | undefined»;
  for (const value of values) {
    if (!best || value ${operator} best.value) best = { value };
  }
  return best?.value;
}`;

const sortBy = (name: string, word: string, before: number): string => `
/** A copy of the items with the ${word} key first. Later keys break ties. */
function ${name}«<T>»(
  items«: Iterable<T>»,
  ...keys«: ((item: T) => number | string | bigint | boolean | Date)[]»
)«: T[]» {
  return [...items].sort((a, b) => {
    for (const keyOf of keys) {
      const [left, right] = [keyOf(a), keyOf(b)];
      if (left < right) return ${before};
      if (left > right) return ${-before};
    }
    return 0;
  });
}`;

export const TEMPLATES: Partial<Record<Operation, string>> = {
  minBy: extremeBy("minBy", "smallest", "<"),
  maxBy: extremeBy("maxBy", "largest", ">"),
  min: extreme("min", "smallest", "<"),
  max: extreme("max", "largest", ">"),
  chunk: `
/** Splits the items into arrays of \`size\`. The last may be shorter. */
function chunk«<T>»(items«: Iterable<T>», size«: number»)«: T[][]» {
  if (!(size >= 1)) throw new RangeError("size must be at least 1");
  const all«: T[]» = Array.isArray(items) ? items : Array.from(items);
  const chunks«: T[][]» = [];
  for (let start = 0; start < all.length; start += size) {
    chunks.push(all.slice(start, start + size));
  }
  return chunks;
}`,
  chunkString: `
/** Splits the text into pieces of \`size\`. The last may be shorter. */
function chunkString(text«: string», size«: number»)«: string[]» {
  if (!(size >= 1)) throw new RangeError("size must be at least 1");
  const pieces«: string[]» = [];
  for (let start = 0; start < text.length; start += size) {
    pieces.push(text.slice(start, start + size));
  }
  return pieces;
}`,
  zip: `
/** Each item of the first list, with the items at the same index in the others. */
function zip«<Row extends unknown[]>»(
  ...lists«: { [At in keyof Row]: Iterable<Row[At]> }»
)«: Row[]» {
  const arrays = lists.map((list) => (Array.isArray(list) ? list : Array.from(list)));
  const rows«: Row[]» = [];
  for (let index = 0; index < arrays[0]«!».length; index++) {
    rows.push(arrays.map((array) => array[index])« as Row»);
  }
  return rows;
}`,
  eachCons: `
/** Every run of \`size\` neighbouring items. */«
function eachCons<T>(items: Iterable<T>, size: 2): [T, T][];
function eachCons<T>(items: Iterable<T>, size: 3): [T, T, T][];
function eachCons<T>(items: Iterable<T>, size: number): T[][];»
function eachCons«<T>»(items«: Iterable<T>», size«: number»)«: T[][]» {
  const all«: T[]» = Array.isArray(items) ? items : Array.from(items);
  const runs«: T[][]» = [];
  for (let start = 0; start + size <= all.length; start++) {
    runs.push(all.slice(start, start + size));
  }
  return runs;
}`,
  chunkBy: `
/** Splits the items into runs of neighbours that have the same key. */
function chunkBy«<T>»(items«: Iterable<T>», keyOf«: (item: T) => unknown»)«: T[][]» {
  const runs«: T[][]» = [];
  let runKey«: unknown»;
  for (const item of items) {
    const key = keyOf(item);
    if (runs.length === 0 || key !== runKey) runs.push([]);
    runs[runs.length - 1]«!».push(item);
    runKey = key;
  }
  return runs;
}`,
  chunkWhile: `
/** Splits the items into runs in which each item belongs with the one before. */
function chunkWhile«<T>»(
  items«: Iterable<T>»,
  belong«: (previous: T, item: T) => unknown»,
)«: T[][]» {
  const runs«: T[][]» = [];
  for (const item of items) {
    const run = runs[runs.length - 1];
    if (run && belong(run[run.length - 1]«!», item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}`,
  groupBy: `
/** An object with the items, or a value for each, listed under their keys. */
function groupBy«<T, Key extends PropertyKey, Value = T>»(
  items«: Iterable<T>»,
  keyOf«: (item: T, index: number) => Key»,
  valueOf«: (item: T, index: number) => Value» = (item) => item« as unknown as Value»,
)«: Record<Key, Value[]>» {
  const groups = Object.create(null);
  let index = 0;
  for (const item of items) {
    (groups[keyOf(item, index)] ??= []).push(valueOf(item, index++));
  }
  return { ...groups };
}`,
  groupByToMap: `
/** A Map with the items, or a value for each, listed under their keys. */
function groupByToMap«<T, Key, Value = T>»(
  items«: Iterable<T>»,
  keyOf«: (item: T, index: number) => Key»,
  valueOf«: (item: T, index: number) => Value» = (item) => item« as unknown as Value»,
)«: Map<Key, Value[]>» {
  const groups = new Map«<Key, Value[]>»();
  let index = 0;
  for (const item of items) {
    const key = keyOf(item, index);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)«!».push(valueOf(item, index++));
  }
  return groups;
}`,
  tally: `
/** An object that says how many items have each key. */
function tally«<T, Key extends PropertyKey = T & PropertyKey>»(
  items«: Iterable<T>»,
  keyOf«: (item: T) => Key» = (item) => item« as unknown as Key»,
)«: Record<Key, number>» {
  const counts = Object.create(null);
  for (const item of items) {
    const key = keyOf(item);
    counts[key] = (counts[key] ?? 0) + 1;
  }
  return { ...counts };
}`,
  tallyToMap: `
/** A Map that says how many items have each key. */
function tallyToMap«<T, Key = T>»(
  items«: Iterable<T>»,
  keyOf«: (item: T) => Key» = (item) => item« as unknown as Key»,
)«: Map<Key, number>» {
  const counts = new Map«<Key, number>»();
  for (const item of items) {
    const key = keyOf(item);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}`,
  partition: `
/** The items that pass the test, and those that do not. */
function partition«<T>»(
  items«: Iterable<T>»,
  test«: (item: T, index: number) => unknown»,
)«: [T[], T[]]» {
  const passed«: T[]» = [];
  const failed«: T[]» = [];
  let index = 0;
  for (const item of items) (test(item, index++) ? passed : failed).push(item);
  return [passed, failed];
}`,
  uniqBy: `
/** The first item with each key. */
function uniqBy«<T>»(items«: Iterable<T>», keyOf«: (item: T) => unknown»)«: T[]» {
  const firsts = new Map«<unknown, T>»();
  for (const item of items) {
    const key = keyOf(item);
    if (!firsts.has(key)) firsts.set(key, item);
  }
  return [...firsts.values()];
}`,
  sum: `
/** The total of the values. */
function sum(values«: Iterable<number>»)«: number» {
  let total = 0;
  for (const value of values) total += value;
  return total;
}`,
  sumBy: `
/** The total of a value for each item. */
function sumBy«<T>»(
  items«: Iterable<T>»,
  valueOf«: (item: T, index: number) => number»,
)«: number» {
  let total = 0;
  let index = 0;
  for (const item of items) total += valueOf(item, index++);
  return total;
}`,
  sortBy: sortBy("sortBy", "smallest", -1),
  sortByDescending: sortBy("sortByDescending", "largest", 1),
  takeWhile: `
/** The items before the first that fails the test. */
function takeWhile«<T>»(items«: Iterable<T>», test«: (item: T) => unknown»)«: T[]» {
  const taken«: T[]» = [];
  for (const item of items) {
    if (!test(item)) break;
    taken.push(item);
  }
  return taken;
}`,
  range: `
/** The numbers from \`start\` up to, but not including, \`end\`. */
function range(start«: number», end«: number»)«: number[]» {
  const numbers«: number[]» = [];
  for (let next = start; next < end; next++) numbers.push(next);
  return numbers;
}`,
};

export const HELPER_NAMES = Object.keys(TEMPLATES) as Operation[];

/** With two spaces, double quotes and semicolons. */
export function helperSource(name: string, isTypeScript: boolean): string {
  return fromTemplate(TEMPLATES[name as Operation]!, isTypeScript);
}

export function fromTemplate(marked: string, isTypeScript: boolean): string {
  const template = marked.trim();
  if (isTypeScript) return template.replace(/[«»]/g, "");
  const plain = template.replace(/«[^»]*»/g, "");
  // Without their types, the parameters fit on one line.
  return plain.replace(
    /^(function \w+\()\n([^]*?),?\n\)/m,
    (_, head: string, parameters: string) => `${head}${parameters.trim().replace(/\s+/g, " ")})`,
  );
}
