import { array, literal } from "../terms/term.ts";
import type { Library, Spelling } from "./spelling.ts";

const from = "es-toolkit";
const compat = (name: string): Spelling => ({ name, from: `${from}/compat`, missing: "skips" });
const extreme = (name: string): Spelling[] => [
  { name, from, numbersOnly: true, missing: "nan-wins" },
  compat(name),
];

export const ES_TOOLKIT: Library = {
  minBy: extreme("minBy"),
  maxBy: extreme("maxBy"),
  min: [compat("min")],
  max: [compat("max")],
  chunk: [{ name: "chunk", from }],
  zip: [{ name: "zip", from, length: "longest" }],
  eachCons: [{ name: "windowed", from, typing: "arrays-not-tuples" }],
  chunkBy: [{ name: "chunkBy", from }],
  groupBy: [{ name: "groupBy", from, inheritedKeys: "loses-proto" }],
  tally: [{ name: "countBy", from, inheritedKeys: "confused" }],
  indexBy: [{ name: "keyBy", from, inheritedKeys: "loses-proto" }],
  partition: [{ name: "partition", from, typing: "needs-boolean" }],
  uniqBy: [{ name: "uniqBy", from }],
  sum: [{ name: "sum", from }],
  sumBy: [{ name: "sumBy", from }],
  sortBy: [
    {
      name: "sortBy",
      from,
      missing: "sorts-last",
      typing: "objects-only",
      arrange: ([list, ...keys]) => [list!, array(...keys)],
    },
  ],
  sortByDescending: [
    {
      name: "orderBy",
      from,
      missing: "sorts-last",
      typing: "objects-only",
      arrange: ([list, ...keys]) => [
        list!,
        array(...keys),
        array(...keys.map(() => literal("desc"))),
      ],
    },
  ],
  takeWhile: [{ name: "takeWhile", from, typing: "needs-boolean" }],
};
