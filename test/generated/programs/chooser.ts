import fc from "fast-check";

/** The decisions that build one program. 0 takes the first and plainest option. */
export type Recipe = readonly number[];

/** Each part draws on decisions of its own, so that shrinking one leaves the others alone. */
const STRANDS = ["setting", "walk", "body", "turn", "place", "neighbours"] as const;
const DECISIONS_PER_STRAND = 24;
const DECISIONS = STRANDS.length * DECISIONS_PER_STRAND;

export const recipes: fc.Arbitrary<Recipe> = fc.noBias(
  fc.array(fc.nat(99_999), { minLength: DECISIONS, maxLength: DECISIONS }),
);

/** An option that is listed twice is taken twice as often. */
export type Choose = <const Option>(...options: Option[]) => Option;
export type Choosers = Record<(typeof STRANDS)[number], Choose>;

function chooserFor(decisions: Recipe): Choose {
  let next = 0;
  return (...options) => {
    const decision = decisions[next++];
    if (decision === undefined) throw new RangeError("the recipe has too few decisions");
    return options[decision % options.length]!;
  };
}

export function choosersFor(recipe: Recipe): Choosers {
  const strands = STRANDS.map((name, at) => {
    const start = at * DECISIONS_PER_STRAND;
    return [name, chooserFor(recipe.slice(start, start + DECISIONS_PER_STRAND))];
  });
  return Object.fromEntries(strands) as Choosers;
}
