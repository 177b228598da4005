/** Ends one attempt at a rewrite. It is not an Error: declining is routine, and stack traces are slow. */
export class Decline {
  constructor(readonly reason: string) {}
}

export function decline(reason: string): never {
  throw new Decline(reason);
}

/** Runs `work`; a decline gives undefined. */
export function attempt<T>(work: () => T, onDecline?: (reason: string) => void): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof Decline)) throw thrown;
    onDecline?.(thrown.reason);
    return undefined;
  }
}

/** Runs `work` when its result is first asked for. */
export function lazily<T>(
  work: () => T,
  onDecline?: (reason: string) => void,
): () => T | undefined {
  let isDone = false;
  let result: T | undefined;
  return () => {
    if (isDone) return result;
    isDone = true;
    return (result = attempt(work, onDecline));
  };
}

/** As `lazily`, for work that cannot decline. */
export const once = <T>(work: () => T): (() => T) => lazily(work) as () => T;
