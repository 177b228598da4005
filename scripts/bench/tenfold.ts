import { medianTimes, peakMemory, type Command } from "./measure.ts";
import { OWN_PROCESSES } from "./memory.ts";
import { atMost, megabytes, milliseconds, plain, ratio, type Line } from "./part.ts";

export const FACTOR = 10;

export interface Load {
  label: string;
  command: Command;
  runs: number;
}

/** Compares a load with one ten times as large. Memory is judged only if it has a limit. */
export async function compareTenfold(
  { small, large }: Record<"small" | "large", Load>,
  memoryRatioLimit?: number,
): Promise<Line[]> {
  const smallMemory = await peakMemory(small.command, OWN_PROCESSES);
  const largeMemory = await peakMemory(large.command, OWN_PROCESSES);
  const times = {
    ...(await medianTimes({ small: small.command }, small.runs)),
    ...(await medianTimes({ large: large.command }, large.runs)),
  };
  const growth = ["memory, ten times / once", largeMemory / smallMemory, ratio] as const;
  return [
    plain(small.label, times.small, milliseconds),
    plain(large.label, times.large, milliseconds),
    atMost(12, "time, ten times / once", times.large / times.small, ratio),
    plain(`memory of our own processes, ${small.label}`, smallMemory, megabytes),
    plain(`memory of our own processes, ${large.label}`, largeMemory, megabytes),
    memoryRatioLimit === undefined ? plain(...growth) : atMost(memoryRatioLimit, ...growth),
  ];
}
