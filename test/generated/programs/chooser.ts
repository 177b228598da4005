import fc from "fast-check";

/** The decisions that build one program. 0 takes the first and plainest option. */
export type Recipe = readonly number[];

const DECISIONS = 32;

export const recipes: fc.Arbitrary<Recipe> = fc.noBias(
  fc.array(fc.nat(99_999), { minLength: DECISIONS, maxLength: DECISIONS }),
);

/** An option that is listed twice is taken twice as often. */
export type Choose = <const Option>(...options: Option[]) => Option;

export function chooserFor(recipe: Recipe): Choose {
  let next = 0;
  return (...options) => {
    const decision = recipe[next++];
    if (decision === undefined) throw new RangeError("the recipe has too few decisions");
    return options[decision % options.length]!;
  };
}
