import type { LintQueue } from "../project/pool/lint-queue.ts";

/** Otherwise a worker would go on with its files after the command has been told to stop. */
export function passOnStopSignals(queue: LintQueue): void {
  if (queue.isLittleWork) return;
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.once(signal, () => {
      queue.stop();
      process.kill(process.pid, signal);
    });
  }
}
