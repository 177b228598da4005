import type { Choose } from "./chooser.ts";

export type Direction = "min" | "max";

/** A test that `challenger` is the more extreme. The spellings disagree on ties and NaN. */
export function beats(
  choose: Choose,
  direction: Direction,
  challenger: string,
  holder: string,
): string {
  const [low, high] = direction === "min" ? [challenger, holder] : [holder, challenger];
  return choose(
    `${low} < ${high}`,
    `${high} > ${low}`,
    `${low} < ${high}`,
    `${high} > ${low}`,
    `${low} <= ${high}`,
    `${high} >= ${low}`,
    `!(${low} >= ${high})`,
    `!(${low} > ${high})`,
    `${low} - ${high} < 0`,
  );
}

export const worstFor = (direction: Direction): number =>
  direction === "min" ? Infinity : -Infinity;
