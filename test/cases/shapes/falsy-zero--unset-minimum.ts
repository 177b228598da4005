// expect: falsy-zero
// why: a best value of 0 is taken for no value yet
export function subject(quotes: { fee: number }[]): number | undefined {
  let lowest: number | undefined;
  for (const quote of quotes) {
    if (!lowest || quote.fee < lowest) lowest = quote.fee;
  }
  return lowest;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ fee: 4 }, { fee: 0 }, { fee: 9 }]],
  [[{ fee: 4 }, { fee: 2 }]],
];
export const edge = (): Parameters<typeof subject>[] => [];
