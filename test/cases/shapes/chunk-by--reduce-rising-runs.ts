// expect: chunk-by
// why: reduce extends the run while each value exceeds the one before
export function subject(prices: number[]): number[][] {
  return prices.reduce<number[][]>((rallies, price, i) => {
    if (i > 0 && price > prices[i - 1]) rallies[rallies.length - 1].push(price);
    else rallies.push([price]);
    return rallies;
  }, []);
}

export const ordinary = () => [[[1, 3, 5, 2, 4, 0]]];

export const edge = () => [[[]], [[1, 1, NaN]]];
