/** Helpers as earlier releases pasted them. They are still in users' files, and still serve. */
import type { Operation } from "./spelling.ts";

export const RETIRED: Partial<Record<Operation, string>> = {
  chunk: `
/** Splits the items into arrays of \`size\`. The last may be shorter. */
function chunk«<T>»(items«: Iterable<T>», size«: number»)«: T[][]» {
  if (!(size >= 1)) throw new RangeError("size must be at least 1");
  const all = Array.from(items);
  const chunks«: T[][]» = [];
  for (let start = 0; start < all.length; start += size) {
    chunks.push(all.slice(start, start + size));
  }
  return chunks;
}`,

  zip: `
/** Each item of the first list, with the items at the same index in the others. */
function zip«<Row extends unknown[]>»(
  ...lists«: { [At in keyof Row]: Iterable<Row[At]> }»
)«: Row[]» {
  const arrays = lists.map((list) => Array.from(list));
  return arrays[0]«!».map((_, index) => arrays.map((array) => array[index])« as Row»);
}`,

  eachCons: `
/** Every run of \`size\` neighbouring items. */«
function eachCons<T>(items: Iterable<T>, size: 2): [T, T][];
function eachCons<T>(items: Iterable<T>, size: 3): [T, T, T][];
function eachCons<T>(items: Iterable<T>, size: number): T[][];»
function eachCons«<T>»(items«: Iterable<T>», size«: number»)«: T[][]» {
  const all = Array.from(items);
  const length = all.length - size + 1;
  return Array.from({ length }, (_, start) => all.slice(start, start + size));
}`,
};
