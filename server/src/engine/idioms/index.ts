import { chunkBy } from "./chunk-by.ts";
import { chunk } from "./chunk.ts";
import { count } from "./count.ts";
import { eachCons } from "./each-cons.ts";
import { filter } from "./filter.ts";
import { findIndex } from "./find-index.ts";
import { find } from "./find.ts";
import { flatMap } from "./flat-map.ts";
import { groupBy } from "./group-by.ts";
import type { Idiom } from "./idiom.ts";
import { indexBy } from "./index-by.ts";
import { map } from "./map.ts";
import { minBy } from "./min-by.ts";
import { minMax } from "./min-max.ts";
import { min } from "./min.ts";
import { partition } from "./partition.ts";
import { some } from "./some.ts";
import { sortBy } from "./sort-by.ts";
import { sum } from "./sum.ts";
import { takeWhile } from "./take-while.ts";
import { tally } from "./tally.ts";
import { times } from "./times.ts";
import { uniq } from "./uniq.ts";
import { zip } from "./zip.ts";

/** The first idiom that can rewrite a loop has it, so the more specific come first. */
export const IDIOMS: Idiom[] = [
  minBy,
  min,
  minMax,
  chunk,
  chunkBy,
  eachCons,
  zip,
  groupBy,
  tally,
  indexBy,
  partition,
  uniq,
  count,
  sum,
  sortBy,
  times,
  map,
  filter,
  flatMap,
  findIndex,
  some,
  find,
  takeWhile,
];
