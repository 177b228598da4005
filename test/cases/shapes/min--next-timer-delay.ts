// expect: min
// why: the soonest deadline among a Set, tested against the sentinel afterwards
export function subject(timers: Set<{ due: number }>, now: number): number | null {
  let wait = Number.POSITIVE_INFINITY;
  timers.forEach((timer) => {
    wait = Math.min(wait, timer.due - now);
  });
  return Number.isFinite(wait) ? Math.max(0, wait) : null;
}

export const ordinary = () => [[new Set([{ due: 9 }, { due: 4 }]), 1]];

export const edge = () => [[new Set(), 1]];
