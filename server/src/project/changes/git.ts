import { spawnSync } from "node:child_process";
import path from "node:path";

/** Runs git in a folder, for its output. Undefined if it fails. */
export function git(directory: string, args: string[], timeout?: number): Buffer | undefined {
  const { status, stdout } = spawnSync(
    "git",
    ["-C", directory, "-c", "core.fsmonitor=false", ...args],
    {
      // Windows looks for a program in the working directory first, which must not be the project.
      cwd: path.dirname(process.execPath),
      maxBuffer: Infinity,
      timeout,
      windowsHide: true,
    },
  );
  return status === 0 ? stdout : undefined;
}

export const gitLine = (directory: string, args: string[], timeout?: number): string | undefined =>
  git(directory, args, timeout)
    ?.toString()
    .replace(/\r?\n$/, "");
