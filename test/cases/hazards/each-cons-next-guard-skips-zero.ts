// expect: any
// why: the guard on the next element also skips a next of 0
export function subject(stock: number[]): number[] {
  const ratios: number[] = [];
  for (let i = 0; i < stock.length; i++) {
    const next = stock[i + 1];
    if (next) ratios.push(stock[i] / next);
  }
  return ratios;
}

export const ordinary = () => [[[4, 2, 0, 5]]];

export const edge = () => [[[]]];
