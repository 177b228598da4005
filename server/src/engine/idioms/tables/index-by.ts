import { readsInput, readsState, same } from "../../terms/term.ts";
import type { Idiom } from "../idiom.ts";
import { byKey, phrase, theList } from "../phrase.ts";
import { chainTo } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { fillsTable, keyedOf } from "./keyed.ts";

const rule: Rule = {
  id: "index-by",
  level: "info",
  summary: "Fills an object or a Map with one value for each key.",
  ruby: "to_h, index_by",
  example: {
    before: `
const nameById = new Map();
for (const user of users) {
  nameById.set(user.id, user.name);
}
render(nameById);`,
    after: `
const nameById = new Map(users.map((user) => [user.id, user.name]));
render(nameById);`,
  },
};

export const indexBy: Idiom = {
  rules: [rule],
  ending: {
    needs: fillsTable,
    plan(pipeline) {
      const keyed = keyedOf(pipeline);
      if (!keyed || keyed.container === "array") return undefined;
      const { key, container, state, fresh: value, grown } = keyed;
      if (!same(value, grown) || readsState(value) || !readsInput(key)) return undefined;
      return {
        rule,
        computes:
          key.op === "input"
            ? phrase`makes a table with an entry for each ${pipeline.source.shape.kind === "entries" ? "key of" : "element of"} ${theList(pipeline.source)}`
            : phrase`indexes ${theList(pipeline.source)}${byKey(key)}`,
        chains: [chainTo(pipeline, { kind: "index", key, value, container }, state)],
      };
    },
  },
};
