import type { Range } from "../types.ts";

/** Binary search of sorted ranges; holes, as in `[a, , b]`, are passed over. */
export function firstEndingAfter(ranges: readonly (Range | null)[], offset: number): number {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    let probe = middle;
    while (probe < high && !ranges[probe]) probe++;
    if (probe < high && ranges[probe]!.end <= offset) low = probe + 1;
    else high = middle;
  }
  while (low < ranges.length && !ranges[low]) low++;
  return low;
}
