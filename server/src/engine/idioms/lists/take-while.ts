import { buildsResult } from "../../loops/glance.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theList, theTests } from "../phrase.ts";
import { chainTo } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { collectingOf } from "./collecting.ts";

const rule: Rule = {
  id: "take-while",
  level: "hint",
  summary: "Collects elements until one fails a test.",
  ruby: "take_while",
  example: {
    before: `
const header = [];
for (const line of lines) {
  if (line === "") break;
  header.push(line);
}
parse(header);`,
    after: `
const header = takeWhile(lines, (line) => line !== "");
parse(header);`,
  },
};

export const takeWhile: Idiom = {
  rules: [rule],
  ending: {
    needs: buildsResult,
    plan(pipeline) {
      const limits = pipeline.stages.filter(({ kind }) => kind === "take-while");
      const found = limits.length > 0 ? collectingOf(pipeline) : undefined;
      if (!found?.value) return undefined;
      return {
        rule,
        computes: phrase`takes elements of ${theList(pipeline.source)} for as long as ${theTests(limits)}`,
        chains: [chainTo(pipeline, { kind: "list", value: found.value }, found.result)],
      };
    },
  },
};
