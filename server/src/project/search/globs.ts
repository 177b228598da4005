/** Patterns such as `src/**` that the shell has left as they are, as cmd.exe always does. */
import path from "node:path";
import picomatch from "picomatch";
import { pathBelow } from "../files/directories.ts";
import type { Pattern } from "./find-files.ts";

export function asPattern(text: string, directory: string): Pattern | undefined {
  const { base, glob, isGlob } = picomatch.scan(text.replaceAll(path.sep, "/"), {
    unescape: true,
    nonegate: true,
  });
  if (!isGlob) return undefined;
  const folder = path.resolve(directory, base);
  const isMatch = picomatch([glob, `${glob.replace(/\/$/, "")}/**`]);
  return { text, base: folder, matches: (file) => isMatch(pathBelow(folder, file) ?? "") };
}
