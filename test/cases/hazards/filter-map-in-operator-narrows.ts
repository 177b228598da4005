// expect: any
// why: the in operator narrows the element for the pushed field
type Outcome = { value: number } | { error: string };
export function subject(outcomes: Outcome[], quiet: boolean): string[] {
  const errors: string[] = [];
  for (const outcome of outcomes) {
    if (quiet || !("error" in outcome)) continue;
    errors.push(outcome.error);
  }
  return errors;
}

export const ordinary = () => [[[{ value: 1 }, { error: "x" }], false], [[{ error: "x" }], true]];

export const edge = () => [[[], false]];
