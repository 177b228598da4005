import { not } from "../terms/logic.ts";
import {
  conditional,
  FALSE,
  isInvariant,
  method,
  same,
  TRUE,
  unary,
  UNDEFINED,
} from "../terms/term.ts";
import type { Idiom, Rule } from "./idiom.ts";
import { describeList, describeTests } from "./shared/describe.ts";
import {
  deliverEarlyReturn,
  deliverSearch,
  openSearch,
  searchOf,
  testCallback,
} from "./shared/search.ts";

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

  ending(pipeline, writer) {
    const search = searchOf(pipeline);
    const [outcome, ...others] = search?.outcomes ?? [];
    if (
      !search ||
      !outcome ||
      others.length > 0 ||
      !isInvariant(outcome.value) ||
      outcome.value.via
    )
      return undefined;
    const { draft } = writer;
    const { stages, source, negate } = pipeline;
    const { value, otherwise } = outcome;
    const stream = openSearch(pipeline, writer, []);

    const isEvery = same(value, FALSE) && (same(otherwise, TRUE) || !otherwise);
    const opposite = negate(stages[0]!.test);
    // `every((x) => !(x.a > x.b))` reads worse than `!some((x) => x.a > x.b)`.
    const hasOpposite =
      stages.length === 1 &&
      !(opposite.name === "!" && /^(binary|logical|conditional)$/.test(opposite.args[0]!.op));
    const asksEvery = isEvery && hasOpposite;
    const asked = method(
      stream.array(),
      asksEvery ? "every" : "some",
      asksEvery ? stream.callback(opposite) : testCallback(pipeline, stream),
    );
    const isHit = asksEvery ? unary("!", asked) : asked;
    const proposal = {
      rule: isEvery ? everyRule : someRule,
      computes: asksEvery
        ? `checks whether ${draft.brief(opposite)} for every element of ${describeList(draft, source)}`
        : `checks whether ${describeTests(draft, stages)} for any element of ${describeList(draft, source)}`,
      native: asksEvery ? "every" : "some",
    };
    if (
      !otherwise ||
      (search.returns && same(otherwise, UNDEFINED) && search.following.length === 0)
    ) {
      return { ...proposal, change: deliverEarlyReturn(draft, pipeline, isHit, value) };
    }
    const result = isEvery
      ? not(isHit)
      : same(value, TRUE) && same(otherwise, FALSE)
        ? isHit
        : conditional(isHit, value, otherwise);
    return { ...proposal, change: deliverSearch(draft, pipeline, search, [[outcome, result]]) };
  },
};
