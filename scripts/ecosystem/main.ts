import { PACKAGES } from "../corpus/packages.ts";
import { selectByArguments } from "../corpus/selection.ts";
import { takeBaseline } from "./baseline.ts";
import { prepareCopies } from "./copies.ts";
import { formatDetails, formatSummary, violationsOf } from "./summary.ts";
import { tryFixes } from "./trial.ts";

const folders = selectByArguments(
  PACKAGES.map(({ folder }) => folder),
  process.argv.slice(2),
);

prepareCopies();
const baseline = takeBaseline(folders);
const trials = [...tryFixes("safe", baseline), ...tryFixes("unsafe", baseline)];

for (const detail of trials.flatMap(formatDetails)) console.log(detail);
console.log(formatSummary(trials));
if (trials.flatMap(violationsOf).length > 0) process.exitCode = 1;
