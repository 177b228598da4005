import { buildsResult } from "../../loops/glance.ts";
import type { Pipeline } from "../../loops/pipeline.ts";
import { FALSE, isInvariant, same, TRUE } from "../../terms/term.ts";
import type { Idiom } from "../idiom.ts";
import { phrase, theList, theTests } from "../phrase.ts";
import type { Plan } from "../plan.ts";
import type { Rule } from "../rule.ts";
import { searchOf, searchPlan } from "./search.ts";

const someRule: Rule = {
  id: "some",
  level: "hint",
  summary: "Asks whether any element passes a test, with a flag, an early return or a reduce.",
  ruby: "any?",
  example: {
    before: `
let hasAdmin = false;
for (const user of users) {
  if (user.role === "admin") {
    hasAdmin = true;
    break;
  }
}
warn(hasAdmin);`,
    after: `
const hasAdmin = users.some((user) => user.role === "admin");
warn(hasAdmin);`,
  },
};

const everyRule: Rule = {
  id: "every",
  level: "hint",
  summary: "Asks whether all elements pass a test, with a flag, an early return or a reduce.",
  ruby: "all?",
  example: {
    before: `
const allAdult = ages.reduce((soFar, age) => {
  if (!soFar) return false;
  return age >= 18;
}, true);`,
    after: `
const allAdult = ages.every((age) => age >= 18);`,
  },
};

export const some: Idiom = {
  rules: [someRule, everyRule],
  ending: { needs: buildsResult, plan },
};

function plan(pipeline: Pipeline): Plan | undefined {
  const { stages, source, negate } = pipeline;
  const search = searchOf(pipeline);
  if (search?.results.length !== 1) return undefined;
  const { value, otherwise } = search.results[0]!;
  if (!isInvariant(value) || value.via) return undefined;
  const isEvery = same(value, FALSE) && (same(otherwise, TRUE) || !otherwise);
  const opposite = negate(stages[0]!.test);
  // `every((x) => !(x.a > x.b))` reads worse than `!some((x) => x.a > x.b)`.
  const isBracketed =
    opposite.name === "!" && /^(binary|logical|conditional)$/.test(opposite.args[0]!.op);
  const asksEvery = isEvery && stages.length === 1 && !isBracketed;
  return {
    rule: isEvery ? everyRule : someRule,
    computes: asksEvery
      ? phrase`checks whether ${{ code: opposite, orElse: "a test holds" }} for every element of ${theList(source)}`
      : phrase`checks whether ${theTests(stages)} for any element of ${theList(source)}`,
    ...searchPlan(pipeline, search, asksEvery ? "every" : "some"),
  };
}
