/** The project's own functions, in the terms of a library's table. */
import type { CaveatId, OwnFunction } from "../types.ts";
import type { Operation, Spelling } from "./spelling.ts";

/** Where a function may differ from the inline helper and still serve, since the judge can weigh that. */
export const TOLERATED: Partial<Record<Operation, CaveatId[]>> = {
  minBy: ["missing-key", "key-type", "calls"],
  maxBy: ["missing-key", "key-type", "calls"],
  min: ["missing-key", "key-type"],
  max: ["missing-key", "key-type"],
  chunk: ["size"],
  chunkString: ["size"],
  zip: [],
  eachCons: ["size"],
  chunkBy: ["calls"],
  groupBy: ["object-keys", "calls"],
  groupByToMap: ["calls"],
  tally: ["object-keys", "calls"],
  tallyToMap: ["calls"],
  indexBy: ["object-keys"],
  partition: [],
  uniqBy: [],
  sum: ["missing-key", "key-type"],
  sumBy: ["missing-key", "key-type"],
  takeWhile: [],
};

export function spellingOfOwn({
  name,
  operation,
  from,
  differs,
  passesIndex,
  takesOnlyNumbers,
  takesOnlyMutable,
}: OwnFunction): Spelling {
  const doubtsKeys = differs.includes("missing-key") || differs.includes("key-type");
  return {
    name,
    from: from ?? ".",
    isLocal: from === undefined,
    passesIndex,
    missing: doubtsKeys ? "differs" : undefined,
    numbersOnly: doubtsKeys || takesOnlyNumbers,
    startsFromFirst: doubtsKeys,
    recomputesKeys: differs.includes("calls"),
    inheritedKeys: differs.includes("object-keys") ? "confused" : undefined,
    typing: takesOnlyMutable ? "mutable-lists" : undefined,
    ...(operation === "zip" && { length: "first", maxLists: 2 }),
  };
}
