import { codeFilesIn } from "../corpus/corpus.ts";
import { eslint, loopless, NO_TYPES, oxlint, RIVALS } from "./commands.ts";
import { medianTimes, peakMemory } from "./measure.ts";
import { atMost, megabytes, milliseconds, plain, ratio, type Bench, type Line } from "./part.ts";

const RUNS = 7;

export async function wholeCorpus({ corpus, isQuick }: Bench): Promise<Line[]> {
  const files = codeFilesIn(corpus).length;
  const commands = {
    untyped: loopless(corpus, files, NO_TYPES),
    everyRule: loopless(corpus, files, NO_TYPES, "--level", "hint", "--format", "json"),
    typed: loopless(corpus, files),
    oxlint: oxlint(corpus, files),
  };
  // First, so that it also brings the files into the operating system's cache.
  const untypedMemory = await peakMemory(commands.untyped);
  const typedMemory = await peakMemory(commands.typed);
  const times = await medianTimes(commands, isQuick ? 1 : RUNS);
  const compared = (label: string, time: number, limit: number): Line[] => [
    plain(label, time, milliseconds),
    atMost(limit, "  / oxlint", time / times.oxlint, ratio),
  ];
  return [
    plain(`oxlint ${RIVALS.oxlint}`, times.oxlint, milliseconds),
    ...compared("Loopless without types", times.untyped, 4),
    ...compared("the same with every rule, as JSON", times.everyRule, 5.5),
    ...compared("Loopless with types", times.typed, 8),
    plain("peak memory without types", untypedMemory, megabytes),
    plain("peak memory with types, compilers included", typedMemory, megabytes),
  ];
}

/** It is long enough to even out by itself. */
export async function eslintOnCorpus({ corpus }: Bench): Promise<Line[]> {
  const times = await medianTimes({ eslint: eslint(corpus, codeFilesIn(corpus).length) }, 1);
  const label = `ESLint ${RIVALS.eslint} with unicorn ${RIVALS["eslint-plugin-unicorn"]}`;
  return [plain(label, times.eslint, milliseconds)];
}
