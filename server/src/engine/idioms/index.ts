import { commonest } from "./extremes/commonest.ts";
import { minBy } from "./extremes/min-by.ts";
import { minMax } from "./extremes/min-max.ts";
import { min } from "./extremes/min.ts";
import { sortBy } from "./extremes/sort-by.ts";
import type { Idiom } from "./idiom.ts";
import { filter } from "./lists/filter.ts";
import { flatMap } from "./lists/flat-map.ts";
import { map } from "./lists/map.ts";
import { partition } from "./lists/partition.ts";
import { takeWhile } from "./lists/take-while.ts";
import { times } from "./lists/times.ts";
import { zip } from "./lists/zip.ts";
import { chunkBy } from "./runs/chunk-by.ts";
import { chunk } from "./runs/chunk.ts";
import { eachCons } from "./runs/each-cons.ts";
import { findIndex } from "./searches/find-index.ts";
import { find } from "./searches/find.ts";
import { some } from "./searches/some.ts";
import { groupBy } from "./tables/group-by.ts";
import { indexBy } from "./tables/index-by.ts";
import { tally } from "./tables/tally.ts";
import { uniq } from "./tables/uniq.ts";
import { count } from "./totals/count.ts";
import { sum } from "./totals/sum.ts";
import { twoJobs } from "./two-jobs.ts";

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
  commonest,
  twoJobs([minBy, min, groupBy, tally, indexBy], [count, sum, map, filter]),
];
