import { describeError } from "./errors.ts";

/** What Windows answers while a virus scanner, an indexer or an editor has the file open. */
const BLOCKED = new Set(["EPERM", "EBUSY", "EACCES"]);

/** docs/limits.md states it. */
const PATIENCE_MS = 2000;
const LONGEST_PAUSE_MS = 100;

/** Repeats `attempt` while another process blocks it. On other systems, those errors do not pass. */
export function retryWhileBlocked(attempt: () => void): void {
  if (process.platform !== "win32") return attempt();
  const deadline = performance.now() + PATIENCE_MS;
  for (let pause = 5; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return attempt();
    } catch (error) {
      if (!BLOCKED.has((error as NodeJS.ErrnoException).code ?? "")) throw error;
      if (performance.now() >= deadline) {
        throw new Error(`${describeError(error)}; another program may have it open`);
      }
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
}
