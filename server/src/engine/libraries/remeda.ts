import { array, literal, term, type Term } from "../terms/term.ts";
import type { Library, Spelling } from "./spelling.ts";

const from = "remeda";
const descending = ([list, ...keys]: Term[]): Term[] => [
  list!,
  ...keys.map((key) => array(key, literal("desc"))),
];
const VALUE = term("parameter", "value");
const IDENTITY = term("lambda", "", [VALUE, VALUE]);

const FIRST = "1.0.0";
const SECOND = "2.0.0";
const FIRST_BY = { name: "firstBy", from, since: "1.40.0" };

/** Version 1 gave a callback no index. */
const indexedIn2 = (spelling: Spelling): Spelling[] => [
  { ...spelling, before: SECOND },
  { ...spelling, since: SECOND, passesIndex: true },
];

function grouping(name: string, since: string): Spelling[] {
  const always = {
    name,
    from,
    passesIndex: true,
    missing: "drops-undefined",
    typing: "partial-record",
  } as const;
  return [
    { ...always, since, before: "2.21.1", inheritedKeys: "confused" },
    { ...always, since: "2.21.1" },
  ];
}

const INDEX_BY = { name: "indexBy", from, typing: "partial-record" } as const;

export const REMEDA: Library = {
  minBy: [{ ...FIRST_BY, recomputesKeys: true }],
  maxBy: [{ ...FIRST_BY, recomputesKeys: true, arrange: descending }],
  min: [{ ...FIRST_BY, arrange: ([list]) => [list!, IDENTITY] }],
  max: [{ ...FIRST_BY, arrange: ([list]) => descending([list!, IDENTITY]) }],
  chunk: [{ name: "chunk", from, since: FIRST, typing: "non-empty-lists" }],
  zip: [{ name: "zip", from, since: FIRST, length: "shortest", maxLists: 2 }],
  groupBy: grouping("groupBy", SECOND),
  // In version 1, countBy counted the elements that pass a test.
  tally: grouping("countBy", "2.18.0"),
  indexBy: [
    {
      ...INDEX_BY,
      since: SECOND,
      before: "2.58.0",
      passesIndex: true,
      inheritedKeys: "loses-proto",
    },
    { ...INDEX_BY, since: "2.58.0", passesIndex: true },
  ],
  partition: indexedIn2({ name: "partition", from, since: FIRST, typing: "needs-boolean" }),
  uniqBy: indexedIn2({ name: "uniqueBy", from, since: "1.54.0" }),
  sum: [{ name: "sum", from, since: "1.55.0" }],
  sumBy: [
    { name: "sumBy", from, since: "1.19.0", before: SECOND },
    { name: "sumBy", from, since: SECOND, before: "2.14.0", passesIndex: true },
    { name: "sumBy", from, since: "2.14.0", passesIndex: true, startsFromFirst: true },
  ],
  sortBy: [{ name: "sortBy", from, since: FIRST }],
  sortByDescending: [{ name: "sortBy", from, since: FIRST, arrange: descending }],
  range: [{ name: "range", from, since: FIRST }],
  takeWhile: indexedIn2({ name: "takeWhile", from, since: FIRST, typing: "needs-boolean" }),
};
