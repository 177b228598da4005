import { deliver } from "../rewrite/deliver.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { collectingOf, isTangled } from "./shared/collecting.ts";
import { describeList, describeTests } from "./shared/describe.ts";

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

  ending(pipeline, writer) {
    const limits = pipeline.stages.filter(({ kind }) => kind === "take-while");
    const found = limits.length > 0 && !isTangled(pipeline) ? collectingOf(pipeline) : undefined;
    if (!found?.value) return undefined;
    const { draft } = writer;
    const list = writer
      .stream({ each: [found.value] })
      .map(found.value)
      .array();
    return {
      rule,
      computes: `takes elements of ${describeList(draft, pipeline.source)} for as long as ${describeTests(draft, limits)}`,
      change: deliver(draft, pipeline, new Map([[found.result, list]])),
    };
  },
};
