import { relative } from "node:path";
import { copyCorpus, describeSize, freshRepository } from "./corpus.ts";

const folder = freshRepository("corpus");
copyCorpus(folder);
console.log(`${relative(process.cwd(), folder)}: ${describeSize(folder)}`);
