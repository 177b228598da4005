import { decline } from "../decline.ts";
import { appendedTo, conditionOf, onlyUpdate, pathsOf, testsOf } from "../loops/paths.ts";
import type { Path } from "../loops/paths.ts";
import type { State } from "../loops/state.ts";
import { deliverPair } from "../rewrite/deliver.ts";
import { narrowingsOf } from "../rewrite/narrowing.ts";
import { isEmptyArray } from "../terms/match.ts";
import { INDEX, mentions, readsState, same } from "../terms/term.ts";
import type { Term } from "../terms/term.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { describeList } from "./shared/describe.ts";

const rule: Rule = {
  id: "partition",
  level: "info",
  summary: "Sends each element to one of two lists.",
  ruby: "partition",
  example: {
    before: `
const passed = [];
const failed = [];
for (const exam of exams) {
  if (exam.score >= 50) passed.push(exam);
  else failed.push(exam);
}
publish(passed, failed);`,
    after: `
const [passed, failed] = partition(exams, (exam) => exam.score >= 50);
publish(passed, failed);`,
  },
};

export const partition: Idiom = {
  rules: [rule],

  ending(pipeline, writer) {
    const { states, core, stages, source, negate, file } = pipeline;
    // A filter that is only what two branches leave over makes a third group.
    const isTwoWay =
      states.length === 2 &&
      states.every(({ seed }) => isEmptyArray(seed)) &&
      stages.every(({ origin }) => origin);
    if (!isTwoWay || core.kind !== "fork" || testsOf(core).some(readsState)) return undefined;
    const added = (leaf: Path, state: State): Term | undefined => {
      const items = appendedTo(state.term, onlyUpdate(leaf, state));
      return items?.length === 1 && items[0]!.op !== "spread" ? items[0] : undefined;
    };
    const values = pathsOf(core).map((leaf) => added(leaf, states[0]!) ?? added(leaf, states[1]!));
    const [value] = values;
    if (!value || !values.every((other) => same(other, value))) return undefined;

    const { draft } = writer;
    const first = states.find((state) => added(pathsOf(core)[0]!, state))!;
    const test = conditionOf(core, (leaf) => !!added(leaf, first), negate);
    if (narrowingsOf(file, test).some(({ subject }) => same(subject, value)))
      decline("the two lists have different types");
    const stream = writer.stream({ each: [test], chosen: [value], passesIndex: true });
    if (!stream.isElement(value) && !stream.isRebuiltBy(value))
      decline("the lists hold something other than the elements");
    const needsIndex = mentions(test, INDEX) && stages.length === 0;
    const spelling = draft.choose(
      "partition",
      (one) => stream.acceptsTest(one, [test]) && (!needsIndex || !!one.passesIndex),
    );
    const halves = draft.apply(spelling, stream.into(spelling), stream.callback(test));
    return {
      rule,
      computes: `splits ${describeList(draft, source)} by whether ${draft.brief(test)}`,
      change: deliverPair(
        draft,
        pipeline,
        [first, states.find((state) => state !== first)!],
        halves,
      ),
    };
  },
};
