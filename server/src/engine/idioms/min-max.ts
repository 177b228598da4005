import { decline } from "../decline.ts";
import { nameOf } from "../evidence/hints.ts";
import { isIdle, mapPaths, path, pathsOf, restrict, termsOf, testsOf } from "../loops/paths.ts";
import type { Tree } from "../loops/paths.ts";
import type { Pipeline } from "../loops/pipeline.ts";
import type { State } from "../loops/state.ts";
import { deliver } from "../rewrite/deliver.ts";
import type { Values } from "../rewrite/deliver.ts";
import { pluralOf } from "../rewrite/names.ts";
import type { Stream } from "../rewrite/stream.ts";
import { isPath } from "../terms/match.ts";
import { mentions, readsState, same } from "../terms/term.ts";
import type { Term } from "../terms/term.ts";
import type { Idiom, Rule, Writer } from "./idiom.ts";
import { VALUE_RULES } from "./min.ts";
import { describeKey, describeList } from "./shared/describe.ts";
import { writeExtremeElement } from "./shared/extreme-element.ts";
import { isValueOnly, writeExtremeValue } from "./shared/extreme-value.ts";
import { extremeIn, withoutMath } from "./shared/extreme.ts";
import type { Extreme } from "./shared/extreme.ts";
import { listOf, SUPERLATIVE } from "./shared/ordering.ts";
import { sortedEnds, writeSortedEnds } from "./shared/sorted-ends.ts";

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
  rules: [rule],

  ending(pipeline, writer) {
    const pairs = pairsOf(pipeline);
    if (!pairs) return undefined;
    const { draft } = writer;
    const values: Values = new Map(
      pairs.flatMap((pair) => [...writePair(pipeline, writer, pair, pairs.length > 1)]),
    );
    const keys = new Map(pairs.flat().map(({ key }) => [key.id, key]));
    const what = [...keys.values()].map((key) =>
      key.op === "input"
        ? `value in ${describeList(draft, pipeline.source)}`
        : describeKey(draft, key),
    );
    const [direction, other] = new Set(pairs.flat().map((end) => end.direction));
    const hasOnlyValues = pairs.flat().every(isValueOnly);
    if (!other && !hasOnlyValues) decline("the loop picks several elements");
    return {
      rule: other ? rule : VALUE_RULES[direction!],
      computes: `finds the ${other ? "smallest and largest" : SUPERLATIVE[direction!]} ${what.join(" and ")}`,
      change: deliver(
        draft,
        pipeline,
        new Map(
          pipeline.states.flatMap((state) =>
            values.has(state) ? [[state, values.get(state)!]] : [],
          ),
        ),
      ),
      // A bounding box is as clear in one pass as in six.
      readsWell: keys.size > 1,
    };
  },

  sorted(sorting, writer) {
    const found = sortedEnds(sorting);
    if (found?.ends.length !== 2) return undefined;
    const computes = `orders all of ${describeList(writer.draft, sorting.source)} only to take both ends`;
    return { rule, computes, change: writeSortedEnds(sorting, found, writer) };
  },
};

/** Splits the state into groups that change together, and pairs them by key. */
function pairsOf(pipeline: Pipeline): Extreme[][] | undefined {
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

  const extremes: Extreme[] = [];
  for (const group of groups.values()) {
    const own = mapPaths(tree, (leaf) =>
      path({ updates: new Map([...leaf.updates].filter(([state]) => group.includes(state))) }),
    );
    const independent = withoutElse(tree, own, group);
    const extreme = independent && extremeIn(pipeline, independent, pipeline.stages, usesMath);
    if (!extreme) return undefined;
    // With `else if`, a value that sets one end is never tried for the other. That is only right if the ends start equal.
    if (
      independent.id !== own.id &&
      (extreme.start.kind !== "first" || groups.size > 2 || !sharesKey(tree, extreme.key))
    )
      decline("the else can miss an end");
    extremes.push(extreme);
  }
  // Two ends of one key share their list of keys; any other end stands alone.
  const partnerOf = (one: Extreme): Extreme | undefined =>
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

function writePair(
  pipeline: Pipeline,
  writer: Writer,
  pair: Extreme[],
  isOneOfMany: boolean,
): Values {
  const { draft } = writer;
  const [low, high = low] = pair as [Extreme, Extreme?];
  if ((low.start.kind === "first") !== (high.start.kind === "first"))
    decline("the two ends start differently");
  const source = low.start.kind === "first" ? low.start.source : pipeline.source;
  const list = listOf(source);
  const isRepeatable = isPath(list) && !/^(iterator|iterable)$/.test(draft.typeOf(list).kind);
  const requireRepeatable = (): void => {
    if (!isRepeatable) decline("the source cannot be walked twice");
    if (draft.typeOf(list).kind === "unknown")
      draft.caveat("not-array", `${draft.brief(list)} has to be an array`);
  };
  if (isOneOfMany || !pair.every(isValueOnly)) requireRepeatable();
  if (!pair.every(isValueOnly)) {
    if (pair.some(isValueOnly)) decline("one end is an element and the other a value");
    return new Map(
      pair.flatMap((extreme) => [...writeExtremeElement(pipeline, writer, extreme).values]),
    );
  }

  const { key, stages } = low;
  const open = (each: Term): Stream =>
    writer.stream(
      {
        stages,
        each: [each],
        passesIndex: true,
        anyOrder: stages.every(({ kind }) => kind === "filter"),
      },
      source,
    );
  if (pair.length === 1)
    return new Map([
      [low.score!, writeExtremeValue(draft, low, source, { stream: open(key).map(key) })],
    ]);
  const stream = open(key);
  const isPlainList =
    stream.isElement(key) &&
    stages.length === 0 &&
    isRepeatable &&
    source.shape.kind === "list" &&
    source.shape.skip + source.shape.trim === 0;
  if (isPlainList) requireRepeatable();
  const name = nameOf(key);
  const keys = isPlainList
    ? undefined
    : stream.isElement(key)
      ? stream.array()
      : stream.map(key).array();
  const shared = keys && draft.define([...(name ? pluralOf(name) : []), "values"], keys);
  return new Map(
    pair.map((extreme) => [
      extreme.score!,
      writeExtremeValue(draft, extreme, source, { stream, shared }),
    ]),
  );
}
