import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  codeFilesIn,
  copyCorpus,
  describeSize,
  freshRepository,
  installPackages,
} from "../corpus/corpus.ts";
import { PACKAGES } from "../corpus/packages.ts";
import { loopless, oxlint } from "./commands.ts";
import { medianTimes } from "./measure.ts";
import { atMost, milliseconds, plain, ratio, type Bench, type Line } from "./part.ts";

const RUNS = 7;
/** Of the corpus's packages, it is most like an application. */
const PACKAGE = PACKAGES.find(({ name }) => name === "tldraw")!;
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "esnext",
    module: "preserve",
    jsx: "react-jsx",
    types: ["jest"],
  },
  include: PACKAGE.sources,
};

export async function typedProject({ isQuick }: Bench): Promise<Line[]> {
  const repository = freshRepository("bench", "typed-project");
  copyCorpus(repository, [PACKAGE]);
  const folder = join(repository, PACKAGE.folder);
  const files = codeFilesIn(folder).length;
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(TSCONFIG));
  symlinkSync(installPackages(), join(repository, "node_modules"));
  const commands = {
    loopless: loopless(folder, files),
    oxlint: oxlint(folder, files, "--type-aware"),
  };
  const times = await medianTimes(commands, isQuick ? 1 : RUNS);
  return [
    { label: PACKAGE.name, figure: describeSize(folder) },
    plain("oxlint --type-aware", times.oxlint, milliseconds),
    plain("Loopless with types", times.loopless, milliseconds),
    atMost(1.5, "  / oxlint", times.loopless / times.oxlint, ratio),
  ];
}
