import { join } from "node:path";
import { Range, type TextDocumentContentChangeEvent } from "vscode-languageserver/node";
import { atMost, count, megabytes, milliseconds, plain, ratio } from "./part.ts";
import type { Bench, Line } from "./part.ts";
import { sampleFile, type SampleFile } from "./sample-file.ts";
import { ServerClient } from "./server-client.ts";
import { median, percentile } from "./statistics.ts";

const EDITS = 5000;
const QUICK_EDITS = 200;
const MEMORY_SAMPLES = 100;
/** What counts as level, given that garbage collection makes memory rise and fall. */
const LEVEL_RATIO = 1.1;

export async function editing({ corpus, isQuick }: Bench): Promise<Line[]> {
  const file = sampleFile(corpus);
  const edits = isQuick ? QUICK_EDITS : EDITS;
  const client = new ServerClient(join(corpus, file.path));
  const latencies: number[] = [];
  const memory: number[] = [];
  try {
    await client.open(corpus, file.text);
    for (let edit = 1; edit <= edits; edit++) {
      const start = performance.now();
      const diagnostics = await client.edit(moveComment(file, edit));
      latencies.push(performance.now() - start);
      if (diagnostics.length === 0) throw new Error(`The server found nothing in ${file.path}.`);
      if (edit % (edits / MEMORY_SAMPLES) === 0) memory.push(await client.memory());
    }
  } finally {
    client.stop();
  }

  // The first fifth is left out: the heap is still finding its size.
  const fifth = MEMORY_SAMPLES / 5;
  const early = median(memory.slice(fifth, 2 * fifth));
  const late = median(memory.slice(-fifth));
  return [
    { label: file.path, figure: `${count(file.lines)} lines, ${file.loopLines.length} loops` },
    plain("edit to diagnostics, median", median(latencies), milliseconds),
    atMost(30, "edit to diagnostics, 95th percentile", percentile(latencies, 95), milliseconds),
    plain(`memory, second fifth of ${count(edits)} edits`, early, megabytes),
    plain("memory, last fifth", late, megabytes),
    atMost(LEVEL_RATIO, "last / second", late / early, ratio),
  ];
}

/** Moves a numbered comment on to the next loop, so that the text is always new and always parses. */
function moveComment({ loopLines }: SampleFile, edit: number): TextDocumentContentChangeEvent[] {
  const commentOf = (number: number) => `/* ${number} */`;
  const rangeOf = (number: number, length: number) => {
    const line = loopLines[number % loopLines.length] ?? 0;
    return Range.create(line, 0, line, length);
  };
  const insertion = { range: rangeOf(edit, 0), text: commentOf(edit) };
  const removal = { range: rangeOf(edit - 1, commentOf(edit - 1).length), text: "" };
  return edit === 1 ? [insertion] : [removal, insertion];
}
