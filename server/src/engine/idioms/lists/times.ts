import { buildsResult } from "../../loops/glance.ts";
import type { Idiom } from "../idiom.ts";
import { either, phrase } from "../phrase.ts";
import { chainTo } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { collectingOf } from "./collecting.ts";

const rule: Rule = {
  id: "times",
  level: "hint",
  summary: "Builds a list of a given length from a counter.",
  ruby: "times.map",
  example: {
    before: `
const squares = [];
for (let n = 0; n < 10; n++) {
  squares.push(n * n);
}
plot(squares);`,
    after: `
const squares = Array.from({ length: 10 }, (_, n) => n * n);
plot(squares);`,
  },
};

export const times: Idiom = {
  rules: [rule],
  ending: {
    needs: buildsResult,
    plan(pipeline) {
      const { shape } = pipeline.source;
      if (shape.kind !== "range" || pipeline.stages.length > 0) return undefined;
      const found = collectingOf(pipeline);
      if (!found?.value) return undefined;
      return {
        rule,
        computes: either(
          phrase`makes a list of ${shape.count} values`,
          "makes a list of a given length",
        ),
        chains: [chainTo(pipeline, { kind: "list", value: found.value }, found.result)],
      };
    },
  },
};
