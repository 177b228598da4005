import { writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { parseSync } from "oxc-parser";
import { countLines, freshRepository } from "../corpus/corpus.ts";
import { loopless, NO_TYPES } from "./commands.ts";
import { count, type Bench, type Line } from "./part.ts";
import { sampleFile, type SampleFile } from "./sample-file.ts";
import { compareTenfold, FACTOR, type Load } from "./tenfold.ts";

const RUNS = 5;
/** With a single copy, start-up would hide any growth. */
const COPIES = 5;

export async function longFile({ corpus, isQuick }: Bench): Promise<Line[]> {
  const folder = freshRepository("bench", "long-file");
  const sample = sampleFile(corpus);
  const block = asBlock(sample);
  const loadOf = (copies: number): Load => {
    const name = `${copies}-copies${extname(sample.path)}`;
    writeFileSync(join(folder, name), block.repeat(copies));
    const label = `${count(countLines(join(folder, name)))} lines`;
    return {
      label,
      command: loopless(folder, 1, NO_TYPES, "--level", "hint", name),
      runs: isQuick ? 1 : RUNS,
    };
  };
  const loads = { small: loadOf(COPIES), large: loadOf(COPIES * FACTOR) };
  return compareTenfold(loads);
}

/** The file in a scope of its own, without imports and exports, so that it can be repeated. */
function asBlock({ path, text }: SampleFile): string {
  const statements = parseSync(path, text).program.body.flatMap((statement) => {
    if (statement.type === "ExportNamedDeclaration") return statement.declaration ?? [];
    return /^(Import|Export)/.test(statement.type) ? [] : statement;
  });
  const body = statements.map(({ start, end }) => text.slice(start, end)).join("\n\n");
  return `(() => {\n${body}\n})();\n`;
}
