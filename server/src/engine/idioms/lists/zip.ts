import { listsOf } from "../../loops/sources/source.ts";
import { zipSource } from "../../loops/sources/zip.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theLists } from "../phrase.ts";
import type { Rule } from "../rule.ts";

const rule: Rule = {
  id: "zip",
  level: "info",
  summary: "Uses one index to walk several lists side by side.",
  ruby: "zip",
  example: {
    before: `
for (let i = 0; i < names.length; i++) {
  await save(names[i], scores[i]);
}`,
    after: `
for (const [name, score] of zip(names, scores)) {
  await save(name, score);
}`,
  },
};

export const zip: Idiom = {
  rules: [rule],
  source: {
    needs: ({ readsByIndex }) => readsByIndex,
    find: zipSource,
    computes: (source) => phrase`walks ${theLists(listsOf(source))} side by side`,
  },
};
