// expect: min-by
// why: toSorted with destructured parameters, then at(0)
interface Quote { carrier: string; days: number }
export function subject(quotes: Quote[]): string {
  const fastest = quotes.toSorted(({ days: a }, { days: b }) => a - b).at(0);
  return fastest ? fastest.carrier : "none";
}

export const ordinary = () => [[[{ carrier: "a", days: 4 }, { carrier: "b", days: 2 }]]];

export const edge = () => [[[]], [[{ carrier: "a", days: 2 }, { carrier: "b", days: 2 }]]];
