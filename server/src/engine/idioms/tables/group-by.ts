import type { Idiom } from "../idiom.ts";
import { phrase, theKey, theList } from "../phrase.ts";
import { chainTo } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { fillsTable, keyedOf, listedValue } from "./keyed.ts";

const rule: Rule = {
  id: "group-by",
  level: "info",
  summary: "Lists the elements under a key, in an object or a Map.",
  ruby: "group_by",
  example: {
    before: `
const byTeam = {};
for (const player of players) {
  if (!byTeam[player.team]) byTeam[player.team] = [];
  byTeam[player.team].push(player);
}
draw(byTeam);`,
    after: `
const byTeam = groupBy(players, (player) => player.team);
draw(byTeam);`,
  },
};

export const groupBy: Idiom = {
  rules: [rule],
  ending: {
    needs: fillsTable,
    plan(pipeline) {
      const keyed = keyedOf(pipeline);
      const value = keyed && keyed.container !== "array" ? listedValue(keyed) : undefined;
      if (!keyed || !value) return undefined;
      const { key, container, state } = keyed;
      return {
        rule,
        computes: phrase`groups ${theList(pipeline.source)} by ${theKey(key)}`,
        chains: [chainTo(pipeline, { kind: "groups", key, value, container }, state)],
      };
    },
  },
};
