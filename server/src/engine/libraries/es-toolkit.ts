import { array, literal } from "../terms/term.ts";
import { lodash } from "./lodash.ts";
import type { Library, Spelling } from "./spelling.ts";
import { holdsIn } from "./versions.ts";

const from = "es-toolkit";
/** Measured in 1.0.2, the oldest release that such a range can install. */
const FIRST = "1.0.0";
/** This patch release changed how keys are ordered. */
const REORDERED = "1.47.1";

const compat = (name: string, since: string): Spelling => ({
  name,
  from: `${from}/compat`,
  since,
  missing: "skips",
});

/** Until 1.38 they started from Infinity. From 1.47.1 to 1.50, those of /compat differ from lodash's. */
const extreme = (name: string): Spelling[] => [
  { name, from, since: "1.38.0", before: REORDERED, typing: "number-keys" },
  { name, from, since: REORDERED, numbersOnly: true, missing: "nan-wins" },
  compat(name, "1.51.0"),
];

function sort(name: string, since: string, arrange: Spelling["arrange"]): Spelling[] {
  const always = { name, from, arrange, typedSince: "1.19.0", typing: "objects-only" } as const;
  return [
    { ...always, since, before: REORDERED },
    { ...always, since: REORDERED, missing: "sorts-last" },
  ];
}

export const COMPAT = `${from}/compat`;

/** For a project that imports only from /compat, which is lodash's functions. */
export function compatTable(version?: string): Library {
  const table = Object.entries(lodash("lodash")).map(([operation, [newest]]) => {
    const since = /^(min|max)By$/.test(operation) ? "1.51.0" : "1.40.0";
    const inheritedKeys = /^(groupBy|indexBy)$/.test(operation) ? "loses-proto" : undefined;
    const spelling: Spelling = { ...newest!, from: COMPAT, since, inheritedKeys };
    // In many releases, the result of its countBy has no prototype.
    return [operation, operation !== "tally" && holdsIn(spelling, version) ? [spelling] : []];
  });
  return Object.fromEntries(table) as Library;
}

export const ES_TOOLKIT: Library = {
  minBy: extreme("minBy"),
  maxBy: extreme("maxBy"),
  min: [compat("min", "1.38.0")],
  max: [compat("max", "1.38.0")],
  chunk: [{ name: "chunk", from, since: FIRST, typedSince: "1.4.0" }],
  zip: [{ name: "zip", from, since: FIRST, typedSince: "1.4.0", length: "longest" }],
  eachCons: [{ name: "windowed", from, since: "1.31.0", typing: "arrays-not-tuples" }],
  chunkBy: [{ name: "chunkBy", from, since: "1.49.0" }],
  // In between, the result had no prototype.
  groupBy: [
    {
      name: "groupBy",
      from,
      since: FIRST,
      typedSince: "1.7.0",
      before: "1.19.0",
      inheritedKeys: "confused",
    },
    { name: "groupBy", from, since: "1.31.0", inheritedKeys: "loses-proto" },
  ],
  tally: [
    { name: "countBy", from, since: "1.7.0", typedSince: "1.17.0", inheritedKeys: "confused" },
  ],
  indexBy: [
    { name: "keyBy", from, since: "1.6.0", typedSince: "1.7.0", inheritedKeys: "loses-proto" },
  ],
  partition: [
    { name: "partition", from, since: FIRST, typedSince: "1.4.0", typing: "needs-boolean" },
  ],
  uniqBy: [{ name: "uniqBy", from, since: "1.4.0" }],
  sum: [{ name: "sum", from, since: FIRST, typedSince: "1.6.0" }],
  sumBy: [{ name: "sumBy", from, since: "1.10.1" }],
  sortBy: sort("sortBy", "1.16.0", ([list, ...keys]) => [list!, array(...keys)]),
  sortByDescending: sort("orderBy", "1.17.0", ([list, ...keys]) => [
    list!,
    array(...keys),
    array(...keys.map(() => literal("desc"))),
  ]),
  range: [{ name: "range", from, since: "1.31.0" }],
  takeWhile: [
    { name: "takeWhile", from, since: FIRST, typedSince: "1.4.0", typing: "needs-boolean" },
  ],
};
