/** Examines a candidate by what its file shows, and again with the compiler if that can change what is shown. */
import type { Candidate } from "./candidates.ts";
import { beginInquiry } from "./evidence/inquiry.ts";
import { examine, type Bench, type Examined, type Observer } from "./examine.ts";

export interface Inquired {
  examined: Examined[];
  dependsOnTypes: boolean;
}

export function inquire(bench: Bench, candidate: Candidate, observer: Observer): Inquired {
  const inquiry = beginInquiry(bench.file);
  let examined = examine(bench, candidate, observer);
  const dependsOnTypes = inquiry.hasDeclined || (inquiry.hasAsked && examined.length > 0);
  const oracle = dependsOnTypes ? bench.oracle() : undefined;
  if (oracle) {
    // A run that leaves hints out never asks about one, so types must not make it more than a hint.
    const wasHint =
      !inquiry.hasDeclined && examined.every(({ finding }) => finding.level === "hint");
    observer.onRetry?.();
    beginInquiry(bench.file, oracle);
    examined = examine(bench, candidate, observer);
    if (wasHint) for (const { finding } of examined) finding.level = "hint";
  }
  for (const one of examined) one.claimNames?.();
  return { examined, dependsOnTypes };
}
