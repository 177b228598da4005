import { buildsResult } from "../../loops/glance.ts";
import type { Source } from "../../loops/sources/source.ts";
import { isCast } from "../../terms/match.ts";
import { array, same, type Term } from "../../terms/term.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theList } from "../phrase.ts";
import { chainTo } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { collectingOf } from "./collecting.ts";

const rule: Rule = {
  id: "map",
  level: "hint",
  summary: "Builds a list with one value for each element.",
  ruby: "map",
  example: {
    before: `
const names = [];
for (const user of users) {
  names.push(user.name);
}
greet(names);`,
    after: `
const names = users.map((user) => user.name);
greet(names);`,
  },
};

export const map: Idiom = {
  rules: [rule],
  ending: {
    needs: buildsResult,
    plan(pipeline) {
      const { source, stages } = pipeline;
      const found =
        stages.length === 0 && source.shape.kind !== "range" ? collectingOf(pipeline) : undefined;
      if (!found?.value) return undefined;
      const { result, value } = found;
      const part = copiedPart(source, value);
      return {
        rule,
        computes: phrase`${part ? `lists the ${part} of` : "makes one value for each element of"} ${theList(source)}`,
        chains: [chainTo(pipeline, { kind: "list", value }, result)],
      };
    },
  },
};

/** The word for what is collected, if that is only what the source gives. */
function copiedPart({ shape, inputs }: Source, value: Term): string | undefined {
  const terms = inputs.map(({ term }) => term);
  const at = [...terms, array(...terms)].findIndex((part) => same(part, value) && !isCast(value));
  if (shape.kind === "entries" && shape.of === "object") return ["keys", "values", "entries"][at];
  return at === 0 || (at > 0 && terms.length > 1) ? "elements" : undefined;
}
