import { decline } from "../../decline.ts";
import {
  isIdle,
  mapPaths,
  path,
  pathsOf,
  restrict,
  termsOf,
  testsOf,
  type Tree,
} from "../../loops/paths.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import { mentions, readsState, same, type Term } from "../../terms/term.ts";
import type { Idiom } from "../idiom.ts";
import { joined, phrase, theList } from "../phrase.ts";
import type { Chain, Plan } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { comparesElements, elementChain, isValueOnly, theExtreme, valueChain } from "./chains.ts";
import { extremeIn, withoutMath, type Tracked } from "./extreme.ts";
import { VALUE_RULES } from "./min.ts";
import { SUPERLATIVE } from "./ordering.ts";
import { sortedEnds } from "./sorted-ends.ts";

const rule: Rule = {
  id: "min-max",
  level: "info",
  summary: "Finds both ends of a list in one hand-written pass.",
  ruby: "minmax, minmax_by",
  example: {
    before: `
let low = days[0].celsius;
let high = days[0].celsius;
for (const day of days) {
  if (day.celsius < low) low = day.celsius;
  else if (day.celsius > high) high = day.celsius;
}
plot(low, high);`,
    after: `
const values = days.map((day) => day.celsius);
const low = min(values);
const high = max(values);
plot(low, high);`,
  },
};

export const minMax: Idiom = {
  rules: [rule, VALUE_RULES.min, VALUE_RULES.max],
  ending: { needs: comparesElements, plan },
  sorted(sorting) {
    const found = sortedEnds(sorting);
    if (found?.chains.length !== 2) return undefined;
    const computes = phrase`orders ${theList(sorting.source)} only to take both ends`;
    return { rule, computes, chains: found.chains, spent: found.spent };
  },
};

function plan(pipeline: Pipeline): Plan | undefined {
  const pairs = pairsOf(pipeline);
  if (!pairs) return undefined;
  const keys = new Map(pairs.flat().map(({ key }) => [key.id, key]));
  const what = [...keys.values()].map((key) => theExtreme(key, pipeline.source));
  const [direction, other] = new Set(pairs.flat().map((end) => end.direction));
  if (!other && !pairs.flat().every(isValueOnly)) decline("the loop picks several elements");
  return {
    rule: other ? rule : VALUE_RULES[direction!],
    computes: phrase`finds the ${other ? "smallest and largest" : SUPERLATIVE[direction!]} ${joined(what, " and ")}`,
    chains: pairs.flatMap(chainsOfPair),
    // A bounding box is as clear in one pass as in six.
    readsWell: keys.size > 1,
  };
}

function chainsOfPair(pair: Tracked[]): Chain[] {
  if (new Set(pair.map(({ start }) => start.kind === "first")).size > 1)
    decline("the two ends start differently");
  if (pair.every(isValueOnly)) return [valueChain(pair)];
  return pair.some(isValueOnly)
    ? decline("one end is an element and the other a value")
    : pair.map(elementChain);
}

/** Splits the state into groups that change together, and pairs them by key. */
function pairsOf(pipeline: Pipeline): Tracked[][] | undefined {
  if (pipeline.states.length < 2 || pipeline.states.length > 4) return undefined;
  let usesMath = false;
  const tree = withoutMath(pipeline.core, () => (usesMath = true));
  const paths = pathsOf(tree);
  if (paths.some(({ exit, effects }) => exit !== "next" || effects.length > 0)) return undefined;
  const groups = new Map<string, State[]>();
  for (const state of pipeline.states) {
    const pattern = paths.map(({ updates }) => Number(updates.has(state))).join("");
    if (pattern.includes("1")) groups.set(pattern, [...(groups.get(pattern) ?? []), state]);
  }
  if (groups.size < 2) return undefined;

  const extremes: Tracked[] = [];
  for (const group of groups.values()) {
    const own = mapPaths(tree, (leaf) =>
      path({ updates: new Map([...leaf.updates].filter(([state]) => group.includes(state))) }),
    );
    const independent = withoutElse(tree, own, group);
    const extreme = independent && extremeIn(pipeline, independent, pipeline.stages, usesMath);
    if (!extreme) return undefined;
    // With `else if`, a value that sets one end is never tried for the other. That is only right if the ends start equal.
    const startEqual =
      extreme.start.kind === "first" && groups.size === 2 && sharesKey(tree, extreme.key);
    if (independent.id !== own.id && !startEqual) decline("the else can miss an end");
    extremes.push(extreme);
  }
  // Two ends of one key share their list of keys; any other end stands alone.
  const partnerOf = (one: Tracked): Tracked | undefined =>
    extremes.find(({ direction, key }) => direction !== one.direction && same(key, one.key));
  return extremes.flatMap((one) => {
    const partner = partnerOf(one);
    if (!partner) return [[one]];
    return one.direction === "min" ? [[one, partner]] : [];
  });
}

const sharesKey = (tree: Tree, key: Term): boolean =>
  testsOf(tree).every((test) => test.args.some((side) => same(side, key)));

/** Drops a test of the other end, where one of its answers means that the other end moves and this one does not. */
function withoutElse(whole: Tree, own: Tree, group: State[]): Tree | undefined {
  const foreign = testsOf(own).find(
    (test) => !group.some((state) => mentions(test, state.term)) && readsState(test),
  );
  if (!foreign) return own;
  const given = (tree: Tree, answer: boolean): Tree =>
    restrict(tree, (test) => (same(test, foreign) ? answer : undefined));
  const key = termsOf(own).some((term) =>
    foreign.args.some((side) => !readsState(side) && mentions(term, side) && term !== foreign),
  );
  const isStrict =
    /^[<>]$/.test(foreign.name) && pathsOf(given(whole, true)).every((leaf) => !isIdle(leaf));
  return key && isStrict && isIdle(given(own, true)) ? given(own, false) : undefined;
}
