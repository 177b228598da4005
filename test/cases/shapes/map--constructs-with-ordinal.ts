// expect: map
// why: for-of over entries constructs an instance with a one-based number
class Step {
  constructor(readonly ordinal: number, readonly title: string) {}
}
export function subject(titles: string[]): string[] {
  const steps: Step[] = [];
  for (const [index, title] of titles.entries()) {
    steps.push(new Step(index + 1, title));
  }
  return steps.map((step) => `${step.ordinal}. ${step.title}`);
}

export const ordinary = () => [[["mix", "bake"]]];

export const edge = () => [[[]]];
