import { decline } from "../decline.ts";
import { INDEX, mentions, method, variable } from "../terms/term.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { describeKey, describeList } from "./shared/describe.ts";
import { keyedOf, listedValue } from "./shared/keyed.ts";
import { deliverTable, judgeKey, suitsKey } from "./shared/tables.ts";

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

  ending(pipeline, writer) {
    const keyed = keyedOf(pipeline.core, pipeline.states);
    const value = keyed && keyed.container !== "array" ? listedValue(keyed) : undefined;
    if (!keyed || !value) return undefined;
    const { draft } = writer;
    const { key, container } = keyed;
    const isProjected =
      value.op !== "input" ||
      mentions(value, INDEX) ||
      pipeline.source.inputs.length > 1 ||
      !!value.casts;
    const stream = writer.stream({
      each: isProjected ? [key, value] : [key],
      chosen: isProjected ? [] : [value],
      passesIndex: true,
    });
    const isPlain = stream.isElement(value);
    const computes = `groups ${describeList(draft, pipeline.source)} by ${describeKey(draft, key)}`;

    // TypeScript makes every group of Object.groupBy optional.
    if (isPlain && draft.hasEdition(2024) && (container === "map" || !draft.file.isTypeScript)) {
      const owner = container === "map" ? "Map" : "Object";
      if (container === "object") draft.caveat("object-keys", "the result now has no prototype");
      const groups = method(variable(owner), "groupBy", stream.iterable(), stream.callback(key));
      return {
        rule,
        computes,
        native: `${owner}.groupBy`,
        change: deliverTable(draft, pipeline, keyed, groups),
      };
    }
    if (container === "bare") decline("the result has no prototype");
    const needsIndex = mentions(key, INDEX) && pipeline.stages.length === 0;
    const spelling = draft.choose(
      container === "map" ? "groupByToMap" : "groupBy",
      (one) =>
        !one.from || (isPlain && (!needsIndex || !!one.passesIndex) && suitsKey(draft, key, one)),
    );
    judgeKey(draft, keyed, spelling);
    const groups = draft.apply(
      spelling,
      stream.into(spelling),
      stream.callback(key),
      ...(isPlain ? [] : [stream.callback(value)]),
    );
    return { rule, computes, change: deliverTable(draft, pipeline, keyed, groups) };
  },
};
