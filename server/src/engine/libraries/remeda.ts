import { array, literal, term, type Term } from "../terms/term.ts";
import type { Library } from "./spelling.ts";

const from = "remeda";
const descending = ([list, ...keys]: Term[]): Term[] => [
  list!,
  ...keys.map((key) => array(key, literal("desc"))),
];
const VALUE = term("parameter", "value");
const IDENTITY = term("lambda", "", [VALUE, VALUE]);

export const REMEDA: Library = {
  minBy: [{ name: "firstBy", from, recomputesKeys: true }],
  maxBy: [{ name: "firstBy", from, recomputesKeys: true, arrange: descending }],
  min: [{ name: "firstBy", from, arrange: ([list]) => [list!, IDENTITY] }],
  max: [{ name: "firstBy", from, arrange: ([list]) => descending([list!, IDENTITY]) }],
  chunk: [{ name: "chunk", from, typing: "non-empty-lists" }],
  zip: [{ name: "zip", from, length: "shortest", maxLists: 2 }],
  groupBy: [
    {
      name: "groupBy",
      from,
      passesIndex: true,
      missing: "drops-undefined",
      typing: "partial-record",
    },
  ],
  tally: [
    {
      name: "countBy",
      from,
      passesIndex: true,
      missing: "drops-undefined",
      typing: "partial-record",
    },
  ],
  indexBy: [
    {
      name: "indexBy",
      from,
      passesIndex: true,
      typing: "partial-record",
    },
  ],
  partition: [{ name: "partition", from, passesIndex: true, typing: "needs-boolean" }],
  uniqBy: [{ name: "uniqueBy", from, passesIndex: true }],
  sum: [{ name: "sum", from }],
  sumBy: [{ name: "sumBy", from, passesIndex: true, startsFromFirst: true }],
  sortBy: [{ name: "sortBy", from }],
  sortByDescending: [{ name: "sortBy", from, arrange: descending }],
  takeWhile: [{ name: "takeWhile", from, passesIndex: true, typing: "needs-boolean" }],
};
