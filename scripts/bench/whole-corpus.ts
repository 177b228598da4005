import { codeFilesIn } from "../corpus/corpus.ts";
import { eslint, loopless, oxlint, RIVALS } from "./commands.ts";
import { medianTimes, peakMemory } from "./measure.ts";
import { atLeast, atMost, megabytes, milliseconds, plain, ratio, under } from "./part.ts";
import type { Bench, Line } from "./part.ts";

const RUNS = 7;
const ESLINT_RUNS = 3;

export async function wholeCorpus({ corpus, isQuick }: Bench): Promise<Line[]> {
  const files = codeFilesIn(corpus).length;
  const fast = { loopless: loopless(corpus, files), oxlint: oxlint(corpus, files) };
  // First, so that it also brings the files into the operating system's cache.
  const memory = await peakMemory(fast.loopless);
  const times = {
    ...(await medianTimes(fast, isQuick ? 1 : RUNS)),
    ...(await medianTimes({ eslint: eslint(corpus, files) }, isQuick ? 1 : ESLINT_RUNS)),
  };
  const unicorn = `unicorn ${RIVALS["eslint-plugin-unicorn"]}`;
  return [
    plain("Loopless", times.loopless, milliseconds),
    plain(`oxlint ${RIVALS.oxlint}`, times.oxlint, milliseconds),
    plain(`ESLint ${RIVALS.eslint} with ${unicorn}`, times.eslint, milliseconds),
    atMost(5, "Loopless / oxlint", times.loopless / times.oxlint, ratio),
    atLeast(15, "ESLint / Loopless", times.eslint / times.loopless, ratio),
    under(500e6, "peak memory, all of Loopless's processes", memory, megabytes),
  ];
}
