import fs from "node:fs";
import path from "node:path";
import { retryWhileBlocked } from "./blocked-files.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const TEMPORARY_NAME = /^\.loopless-(\d+)-[a-z\d]*\.tmp$/;

const sweptDirectories = new Set<string>();

/** Whatever happens, the file is wholly `expected` or wholly `replacement`. */
export function replaceFile(file: string, expected: Buffer, replacement: Buffer): void {
  const original = fs.statSync(file);
  if (!original.isFile()) throw new Error("it changed after it was read");
  // A rename asks only the folder's permission, not the file's.
  if ((original.mode & 0o222) === 0) throw new Error("it is read-only");
  fs.accessSync(file, fs.constants.W_OK);

  const directory = path.dirname(file);
  sweep(directory);
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const temporary = path.join(directory, `.loopless-${unique}.tmp`);
  // With a listener, a signal cannot end the process while the temporary file exists.
  const holdOff = (): void => {};
  for (const signal of STOP_SIGNALS) process.on(signal, holdOff);
  try {
    writeLike(original, temporary, replacement);
    retryWhileBlocked(() => {
      // Whoever blocked the last attempt may have been writing.
      if (!fs.readFileSync(file).equals(expected)) throw new Error("it changed after it was read");
      fs.renameSync(temporary, file);
    });
  } finally {
    discard(temporary);
    for (const signal of STOP_SIGNALS) process.off(signal, holdOff);
  }
}

function discard(temporary: string): void {
  try {
    retryWhileBlocked(() => fs.rmSync(temporary, { force: true }));
  } catch {
    // It would hide why the fix failed. A later run sweeps the file away.
  }
}

function writeLike(original: fs.Stats, file: string, bytes: Buffer): void {
  const descriptor = fs.openSync(file, "wx", 0o600);
  try {
    fs.writeFileSync(descriptor, bytes);
    try {
      fs.fchownSync(descriptor, original.uid, original.gid);
    } catch {
      // Only root may give a file away; anyone else becomes its owner, as with most editors.
    }
    fs.fchmodSync(descriptor, original.mode & 0o7777);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Removes what a run that was killed outright left here. */
function sweep(directory: string): void {
  if (sweptDirectories.has(directory)) return;
  sweptDirectories.add(directory);
  try {
    for (const name of fs.readdirSync(directory)) {
      const owner = TEMPORARY_NAME.exec(name)?.[1];
      if (owner && !isRunning(Number(owner))) fs.rmSync(path.join(directory, name));
    }
  } catch {
    // Tidying is no reason to leave a file unfixed.
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
