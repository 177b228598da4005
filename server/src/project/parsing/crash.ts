import { TOO_DEEP } from "../files/limits.ts";

const WINDOWS_STACK_OVERFLOW = 0xc00000fd;
const OUT_OF_MEMORY = /out of memory|allocation (?:failed|of \d+ bytes)|bad_alloc|\bOOM\b/i;

/** Why a process that was parsing ended, from how it ended and what it last said. */
export function describeCrash(
  status: number | null,
  signal: NodeJS.Signals | null,
  stderr: string,
): string {
  if (OUT_OF_MEMORY.test(stderr)) return "it needs more memory than there is";
  if (signal === "SIGSEGV" || signal === "SIGBUS" || status === WINDOWS_STACK_OVERFLOW) {
    return TOO_DEEP;
  }
  return `the process that read it ended with ${signal ?? `status ${status}`}`;
}
