// expect: any
// why: the counter is changed after the loop, so it cannot become const
export function subject(values: number[], bonus: boolean): number {
  let passed = 0;
  for (const value of values) if (value > 4) passed += 1;
  const award = () => passed++;
  if (bonus) award();
  return passed;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7], true],
];

export const edge = () => [
  [[], false],
];
