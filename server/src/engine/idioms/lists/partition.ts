import {
  conditionOf,
  oneAppended,
  onlyUpdate,
  pathsOf,
  testsOf,
  type Path,
} from "../../loops/paths.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import type { State } from "../../loops/state.ts";
import { isEmptyArray } from "../../terms/match.ts";
import { member, readsState, same, type Term } from "../../terms/term.ts";
import type { Ending } from "../endings.ts";
import type { Idiom } from "../idiom.ts";
import { either, phrase, theList } from "../phrase.ts";
import { ANSWER, type Plan } from "../plan.ts";
import type { Rule } from "../rule.ts";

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
  ending: {
    needs: ({ builds, collects, onlyAppends }) => builds && collects && !onlyAppends,
    plan,
  },
};

function plan({ states, core, stages, source, negate }: Pipeline): Plan | undefined {
  // A filter that is only what two branches leave over makes a third group.
  const isTwoWay =
    states.length === 2 &&
    states.every(({ seed }) => isEmptyArray(seed)) &&
    stages.every(({ origin }) => origin);
  if (!isTwoWay || core.kind !== "fork" || testsOf(core).some(readsState)) return undefined;
  const added = (leaf: Path, state: State): Term | undefined =>
    oneAppended(state.term, onlyUpdate(leaf, state));
  const values = pathsOf(core).map((leaf) => added(leaf, states[0]!) ?? added(leaf, states[1]!));
  const [keeps] = values;
  if (!keeps || !values.every((other) => same(other, keeps))) return undefined;
  const halves = added(pathsOf(core)[0]!, states[0]!) ? states : states.toReversed();
  const test = conditionOf(core, (leaf) => !!added(leaf, halves[0]!), negate);
  const ending: Ending = { kind: "call", operation: "partition", callbacks: [test], keeps };
  const results = halves.map((to, at) => ({ to, value: member(ANSWER, at) }));
  return {
    rule,
    computes: phrase`splits ${theList(source)} in two${either(phrase` by whether ${test}`, "")}`,
    chains: [{ source, stages, ending, results }],
  };
}
