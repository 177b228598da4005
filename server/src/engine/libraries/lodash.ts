import { array, literal, type Term } from "../terms/term.ts";
import type { Library, Spelling } from "./spelling.ts";

const oneOrList = (items: Term[]): Term => (items.length === 1 ? items[0]! : array(...items));

/** lodash and lodash-es have the same functions. */
export function lodash(from: "lodash" | "lodash-es"): Library {
  const inVersion4 = { from, since: "4.0.0" };
  const inVersion3 = from === "lodash" ? { from, since: "3.0.0" } : inVersion4;
  const extreme = (name: string): Spelling[] => [{ name, ...inVersion4, missing: "skips" }];
  // Until 4.1, the sum of no values was undefined.
  const total = (name: string): Spelling[] => [
    { name, from, since: "4.1.0", missing: "skips", startsFromFirst: true },
  ];
  const keyed = (name: string, first: typeof inVersion4): Spelling[] => [
    { name, from, since: "4.16.0" },
    { name, ...first, before: "4.16.0", inheritedKeys: "loses-proto" },
  ];
  return {
    minBy: extreme("minBy"),
    maxBy: extreme("maxBy"),
    min: extreme("min"),
    max: extreme("max"),
    chunk: [{ name: "chunk", ...inVersion3 }],
    zip: [{ name: "zip", ...inVersion3, length: "longest", typing: "optional-elements" }],
    groupBy: keyed("groupBy", inVersion3),
    tally: keyed("countBy", inVersion3),
    indexBy: keyed("keyBy", inVersion4),
    partition: [{ name: "partition", ...inVersion3 }],
    uniqBy: [{ name: "uniqBy", ...inVersion4 }],
    sum: total("sum"),
    sumBy: total("sumBy"),
    sortBy: [
      {
        name: "sortBy",
        ...inVersion4,
        missing: "sorts-last",
        arrange: ([list, ...keys]) => [list!, oneOrList(keys)],
      },
    ],
    sortByDescending: [
      {
        name: "orderBy",
        ...inVersion4,
        missing: "sorts-last",
        arrange: ([list, ...keys]) => [
          list!,
          oneOrList(keys),
          oneOrList(keys.map(() => literal("desc"))),
        ],
      },
    ],
    takeWhile: [{ name: "takeWhile", ...inVersion3 }],
    range: [{ name: "range", ...inVersion4, countsDown: true }],
  };
}
