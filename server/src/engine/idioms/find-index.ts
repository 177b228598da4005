import { decline } from "../decline.ts";
import { numberOf } from "../terms/match.ts";
import {
  binary,
  conditional,
  INDEX,
  literal,
  mentions,
  method,
  replaceTerm,
  same,
} from "../terms/term.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { describeList, describeTests } from "./shared/describe.ts";
import {
  deliverEarlyReturn,
  deliverSearch,
  openSearch,
  searchMethod,
  searchOf,
  testCallback,
} from "./shared/search.ts";

const rule: Rule = {
  id: "find-index",
  level: "hint",
  summary: "Finds the position of the first element that passes a test.",
  ruby: "find_index",
  example: {
    before: `
let position = -1;
for (let i = 0; i < tabs.length; i++) {
  if (tabs[i].id === wanted) {
    position = i;
    break;
  }
}
select(position);`,
    after: `
const position = tabs.findIndex((tab) => tab.id === wanted);
select(position);`,
  },
};

const NOT_FOUND = literal(-1);

export const findIndex: Idiom = {
  rules: [rule],

  ending(pipeline, writer) {
    const search = searchOf(pipeline);
    const [outcome, ...others] = search?.outcomes ?? [];
    if (!search || !outcome || others.length > 0 || !mentions(outcome.value, INDEX))
      return undefined;
    if (pipeline.source.inputs.some(({ term }) => mentions(outcome.value, term))) return undefined;
    const { draft } = writer;
    const { source, stages } = pipeline;
    if (source.shape.kind === "list" && source.shape.skip > 0)
      decline("the index would be renumbered");
    const stream = openSearch(pipeline, writer, []);
    const native = searchMethod(draft, pipeline, "Index");
    const found = method(stream.array(), native, testCallback(pipeline, stream));
    const proposal = {
      rule,
      native,
      computes: `finds the position in ${describeList(draft, source)} where ${describeTests(draft, stages)}`,
    };
    if (numberOf(outcome.otherwise) === -1 && same(outcome.value, INDEX))
      return { ...proposal, change: deliverSearch(draft, pipeline, search, [[outcome, found]]) };

    const index = draft.define(["index", "position", "foundAt"], found);
    const value = replaceTerm(outcome.value, INDEX, index);
    if (!outcome.otherwise)
      return {
        ...proposal,
        change: deliverEarlyReturn(draft, pipeline, binary(index, "!==", NOT_FOUND), value),
      };
    const result = conditional(binary(index, "===", NOT_FOUND), outcome.otherwise, value);
    return { ...proposal, change: deliverSearch(draft, pipeline, search, [[outcome, result]]) };
  },
};
