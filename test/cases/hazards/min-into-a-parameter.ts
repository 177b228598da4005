// expect: any
// why: the running value is a parameter that a closure reads
export function subject(limits: number[], ceiling: number) {
  const describe = () => `at most ${ceiling}`;
  const before = describe();
  for (const limit of limits) ceiling = Math.min(ceiling, limit);
  return [before, describe()];
}

export const ordinary = () => [[[7, 3], 5]];

export const edge = () => [[[], 5]];
