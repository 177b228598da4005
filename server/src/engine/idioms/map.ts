import { decline } from "../decline.ts";
import { requirePlainLists } from "../rewrite/declared-types.ts";
import { deliver } from "../rewrite/deliver.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { collectingOf, isTangled } from "./shared/collecting.ts";
import { describeList } from "./shared/describe.ts";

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

  ending(pipeline, writer) {
    const found =
      pipeline.stages.length === 0 && pipeline.source.shape.kind !== "range"
        ? collectingOf(pipeline)
        : undefined;
    if (!found?.value) return undefined;
    if (isTangled(pipeline)) decline("the value takes too many branches");
    const { draft } = writer;
    const { result, value } = found;
    const stream = writer.stream({ each: [value], passesIndex: true });
    if (stream.isElement(value) && /^(chunks|windows)$/.test(pipeline.source.shape.kind))
      requirePlainLists(pipeline, result);
    const isCopy = stream.isElement(value) || stream.isRebuiltBy(value);
    return {
      rule,
      computes: `${isCopy ? `lists the ${/\.(\w+)/.exec(stream.opening)?.[1] ?? "elements"} of` : "makes one value for each element of"} ${describeList(draft, pipeline.source)}`,
      native: isCopy ? stream.opening : "map",
      change: deliver(
        draft,
        pipeline,
        new Map([[result, isCopy ? stream.collect() : stream.map(value).array()]]),
      ),
    };
  },
};
