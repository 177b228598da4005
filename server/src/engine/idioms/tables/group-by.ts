import type { Pipeline } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import type { EndingOf } from "../endings.ts";
import type { Idiom } from "../idiom.ts";
import { byKey, phrase, theList } from "../phrase.ts";
import { chainTo } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { fillsTable, keyedOf, listedValue } from "./keyed.ts";
import { sectionsOf } from "./sections.ts";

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
    needs: (glance) => fillsTable(glance) || (glance.builds && glance.searches),
    plan(pipeline) {
      const found = inTable(pipeline) ?? inSections(pipeline);
      if (!found) return undefined;
      const { ending, state } = found;
      return {
        rule,
        computes: phrase`groups ${theList(pipeline.source)}${byKey(ending.key)}`,
        chains: [chainTo(pipeline, ending, state)],
      };
    },
  },
};

interface Grouping {
  ending: EndingOf<"groups" | "sections">;
  state: State;
}

function inTable(pipeline: Pipeline): Grouping | undefined {
  const keyed = keyedOf(pipeline);
  const value = keyed && keyed.container !== "array" ? listedValue(keyed) : undefined;
  if (!keyed || !value) return undefined;
  const { key, container, state } = keyed;
  return { ending: { kind: "groups", key, value, container }, state };
}

function inSections(pipeline: Pipeline): Grouping | undefined {
  const found = sectionsOf(pipeline);
  if (!found) return undefined;
  const { state, ...sections } = found;
  return { ending: { kind: "sections", ...sections }, state };
}
