import { readFileSync } from "node:fs";
import { join } from "node:path";
import { codeFilesIn, countLines } from "../corpus/corpus.ts";

export interface SampleFile {
  /** From the root of the corpus. */
  path: string;
  text: string;
  lines: number;
  /** The lines on which a `for` or `while` starts, counted from 0. */
  loopLines: number[];
}

const LINES = 2000;
const TOLERANCE = 200;
const LOOP_START = /^\s*(for|while)\s*\(/;

/** Of the corpus files of about 2,000 lines, the one with the most loops. */
export function sampleFile(corpus: string): SampleFile {
  const [busiest] = codeFilesIn(corpus)
    .filter((path) => Math.abs(countLines(join(corpus, path)) - LINES) <= TOLERANCE)
    .map((path) => describe(path, readFileSync(join(corpus, path), "utf8")))
    .sort((a, b) => b.loopLines.length - a.loopLines.length);
  if (!busiest) throw new Error(`The corpus has no file of about ${LINES} lines.`);
  return busiest;
}

function describe(path: string, text: string): SampleFile {
  const lines = text.split("\n");
  const loopLines = lines.flatMap((line, index) => (LOOP_START.test(line) ? [index] : []));
  return { path, text, lines: lines.length - 1, loopLines };
}
