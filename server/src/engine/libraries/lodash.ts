import { array, literal, type Term } from "../terms/term.ts";
import type { Library } from "./spelling.ts";

const oneOrList = (items: Term[]): Term => (items.length === 1 ? items[0]! : array(...items));

/** lodash and lodash-es have the same functions. */
export function lodash(from: "lodash" | "lodash-es"): Library {
  return {
    minBy: [{ name: "minBy", from, missing: "skips" }],
    maxBy: [{ name: "maxBy", from, missing: "skips" }],
    min: [{ name: "min", from, missing: "skips" }],
    max: [{ name: "max", from, missing: "skips" }],
    chunk: [{ name: "chunk", from }],
    zip: [{ name: "zip", from, length: "longest", typing: "optional-elements" }],
    groupBy: [{ name: "groupBy", from }],
    tally: [{ name: "countBy", from }],
    indexBy: [{ name: "keyBy", from }],
    partition: [{ name: "partition", from }],
    uniqBy: [{ name: "uniqBy", from }],
    sum: [{ name: "sum", from, missing: "skips", startsFromFirst: true }],
    sumBy: [{ name: "sumBy", from, missing: "skips", startsFromFirst: true }],
    sortBy: [
      {
        name: "sortBy",
        from,
        missing: "sorts-last",
        arrange: ([list, ...keys]) => [list!, oneOrList(keys)],
      },
    ],
    sortByDescending: [
      {
        name: "orderBy",
        from,
        missing: "sorts-last",
        arrange: ([list, ...keys]) => [
          list!,
          oneOrList(keys),
          oneOrList(keys.map(() => literal("desc"))),
        ],
      },
    ],
    takeWhile: [{ name: "takeWhile", from }],
  };
}
