// expect: any
// why: the element that ends the loop is kept
export function subject(steps: string[]): string[] {
  const done: string[] = [];
  for (const step of steps) {
    done.push(step);
    if (step === "apple") break;
  }
  return done;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
