import { rmSync } from "node:fs";
import { join } from "node:path";
import { codeFilesIn, copyCorpus, freshRepository } from "../corpus/corpus.ts";
import { loopless } from "./commands.ts";
import { count, type Bench, type Line } from "./part.ts";
import { compareTenfold, FACTOR, type Load } from "./tenfold.ts";

const RUNS = 5;
/** It is long enough to even out by itself. */
const TENFOLD_RUNS = 1;
/** What counts as not growing: it leaves room for the list of paths and the findings. */
const LEVEL_RATIO = 1.25;

export async function manyFiles({ corpus, isQuick }: Bench): Promise<Line[]> {
  const copies = freshRepository("bench", "many-files");
  try {
    for (let copy = 1; copy <= FACTOR; copy++) copyCorpus(join(copies, `copy-${copy}`));
    const loads = {
      small: loadOf(corpus, isQuick ? 1 : RUNS),
      large: loadOf(copies, TENFOLD_RUNS),
    };
    return await compareTenfold(loads, LEVEL_RATIO);
  } finally {
    rmSync(copies, { recursive: true });
  }
}

function loadOf(folder: string, runs: number): Load {
  const files = codeFilesIn(folder).length;
  return { label: `${count(files)} files`, command: loopless(folder, files), runs };
}
