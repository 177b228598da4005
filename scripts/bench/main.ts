import { availableParallelism, cpus, type } from "node:os";
import { copyCorpus, describeSize, freshRepository } from "../corpus/corpus.ts";
import { freshFolder } from "../corpus/install.ts";
import { selectByArguments } from "../corpus/selection.ts";
import { formatTable } from "../corpus/table.ts";
import { editing } from "./editing.ts";
import { longFile } from "./long-file.ts";
import { manyFiles } from "./many-files.ts";
import type { Line, Part } from "./part.ts";
import { sharedIndex } from "./shared-index.ts";
import { smallFile } from "./small-file.ts";
import { typedProject } from "./typed-project.ts";
import { eslintOnCorpus, wholeCorpus } from "./whole-corpus.ts";

const QUICK = "--quick";
const PARTS: Record<string, Part> = {
  corpus: wholeCorpus,
  eslint: eslintOnCorpus,
  "typed-project": typedProject,
  "small-file": smallFile,
  server: editing,
  "many-files": manyFiles,
  "long-file": longFile,
  "shared-index": sharedIndex,
};

function rowOf({ label, figure, target }: Line): string[] {
  const verdict = target ? [target.text, target.isMet ? "met" : "MISSED"] : [];
  return [`  ${label}`, figure, ...verdict];
}

const args = process.argv.slice(2);
const isQuick = args.includes(QUICK);
const chosen = selectByArguments(
  Object.keys(PARTS),
  args.filter((argument) => argument !== QUICK),
);

freshFolder("bench");
const corpus = freshRepository("bench", "corpus");
copyCorpus(corpus);
console.log(
  `${availableParallelism()} cores, ${cpus()[0]?.model}, ${type()}, Node ${process.version}`,
);
console.log(`Corpus: ${describeSize(corpus)}`);
if (isQuick) console.log("A quick run: its figures are not to be quoted.");

for (const [name, part] of Object.entries(PARTS)) {
  if (!chosen.includes(name)) continue;
  console.log(`\n${name}`);
  const lines = await part({ corpus, isQuick });
  console.log(formatTable(lines.map(rowOf)));
  if (lines.some(({ target }) => target?.isMet === false)) process.exitCode = 1;
}
