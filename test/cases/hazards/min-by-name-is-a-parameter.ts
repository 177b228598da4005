// expect: any
// why: `minBy` already names a parameter
type Flight = { price: number; hours: number };

export function subject(flights: Flight[], minBy: "price" | "hours"): Flight | undefined {
  let best: Flight | undefined;
  for (const flight of flights) {
    if (!best || flight[minBy] < best[minBy]) best = flight;
  }
  return best;
}

export const ordinary = () => [
  [[{ price: 9, hours: 1 }, { price: 2, hours: 5 }], "price"],
];

export const edge = () => [
  [[], "hours"],
];
