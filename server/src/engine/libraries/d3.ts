import type { Library, Spelling } from "./spelling.ts";

/** d3 exports all of d3-array: version 1 of it in d3 4 and 5, version 2 in d3 6, and version 3 in d3 7. */
const RELEASES = {
  "d3-array": { first: "1.2.0", iterables: "2.3.0", esm: "3.0.0" },
  d3: { first: "4.13.0", iterables: "6.0.0", esm: "7.0.0" },
};

export type D3 = keyof typeof RELEASES;

export const D3_PACKAGES = Object.keys(RELEASES) as D3[];

export const isD3 = (name: string): name is D3 => Object.hasOwn(RELEASES, name);

/** From this release on it has no CommonJS build. */
export const esmOnlySince = (from: D3): string => RELEASES[from].esm;

export function d3(from: D3): Library {
  const { first, iterables, esm } = RELEASES[from];
  const old = { from, since: first };
  // The types are a package of their own, which gained these functions later.
  const newer = { from, since: iterables, typedSince: esm };
  const byKey = (name: string): Spelling[] => [
    { name, ...newer, before: esm, missing: "differs" },
    { name, from, since: esm, missing: "skips" },
  ];
  const value = (name: string): Spelling[] => [
    { name, ...old, missing: "skips", typing: "no-bigints" },
  ];
  const sum: Spelling = { name: "sum", ...old, missing: "skips", addsAsNumbers: true };
  return {
    minBy: byKey("least"),
    maxBy: byKey("greatest"),
    min: value("min"),
    max: value("max"),
    zip: [{ name: "zip", ...old, length: "shortest", typing: "one-element-type" }],
    eachCons: [{ name: "pairs", ...old, onlySize: 2, arrange: ([list]) => [list!] }],
    groupByToMap: [{ name: "group", ...newer, passesIndex: true, internsKeys: true }],
    range: [{ name: "range", ...old }],
    sum: [sum],
    sumBy: [{ ...sum, passesIndex: true }],
  };
}
