// expect: falsy-zero
// why: a temperature of 0 is skipped as if it were missing
export function subject(stations) {
  let coldest = null;
  let low = Infinity;
  for (const station of stations) {
    const { celsius } = station;
    if (!celsius) continue;
    if (celsius < low) {
      low = celsius;
      coldest = station;
    }
  }
  return coldest;
}
export const ordinary = () => [
  [[{ celsius: 3 }, { celsius: 0 }]],
  [[{ celsius: 3 }, { celsius: -1 }]],
];
export const edge = () => [];
