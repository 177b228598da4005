import path from "node:path";
import type { Rule } from "eslint";
import { pathBelow } from "../project/files/directories.ts";

/** What ESLint calls code that it was given without a file name. */
const UNNAMED = /^<(?:input|text)>$/;

/** Three absolute paths, which differ only for a block that a processor took out of a file. */
export interface LintedFile {
  /** As ESLint names it: `docs/guide.md/0_0.js`. */
  name: string;
  /** The file on disk: `docs/guide.md`. */
  physical: string;
  /** Beside that file, where its imports start, and with the block's extension: `docs/guide.md.0_0.js`. */
  standIn: string;
}

export function lintedFileOf({ filename, physicalFilename, cwd }: Rule.RuleContext): LintedFile {
  const name = path.resolve(cwd, UNNAMED.test(filename) ? "input.js" : filename);
  const physical = path.resolve(cwd, physicalFilename);
  const block = pathBelow(physical, name);
  return block === undefined
    ? { name, physical: name, standIn: name }
    : { name, physical, standIn: `${physical}.${block.replaceAll("/", ".")}` };
}
