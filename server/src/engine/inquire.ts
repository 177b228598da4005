/** Examines a candidate by what its file shows, and again with the compiler if that can change what is shown. */
import type { Candidate } from "./candidates.ts";
import { beginInquiry } from "./evidence/inquiry.ts";
import { examine, type Bench, type Examined, type Observer } from "./examine.ts";
import type { Prospect } from "./types.ts";

export interface Inquired {
  examined: Examined[];
  /** Absent if it has no finding, whatever the types. */
  prospect?: Prospect;
}

/** @param known What an earlier look at the same text showed. */
export function inquire(
  bench: Bench,
  candidate: Candidate,
  observer: Observer,
  known?: Prospect,
): Inquired {
  const needsNoFirstLook = known && known !== "settled" && bench.oracle();
  const first = needsNoFirstLook
    ? { examined: [], prospect: known }
    : firstLookAt(bench, candidate, observer);
  const { prospect } = first;
  let { examined }: Inquired = first;
  const oracle = prospect && prospect !== "settled" ? bench.oracle() : undefined;
  if (oracle) {
    observer.onRetry?.();
    beginInquiry(bench.file, oracle);
    examined = examine(bench, candidate, observer);
    // A run that leaves hints out never asks about one, so types must not make it more than a hint.
    if (prospect === "open hint") for (const { finding } of examined) finding.level = "hint";
  }
  for (const one of examined) one.claimNames?.();
  return { examined, prospect };
}

function firstLookAt(bench: Bench, candidate: Candidate, observer: Observer): Inquired {
  const inquiry = beginInquiry(bench.file);
  const examined = examine(bench, candidate, observer);
  if (inquiry.hasDeclined) return { examined, prospect: "open" };
  if (examined.length === 0) return { examined };
  if (!inquiry.hasAsked) return { examined, prospect: "settled" };
  const isHint = examined.every(({ finding }) => finding.level === "hint");
  return { examined, prospect: isHint ? "open hint" : "open" };
}
