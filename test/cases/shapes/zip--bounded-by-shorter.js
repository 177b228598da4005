// expect: zip
// why: the loop runs to the shorter of the two lengths
export function subject(drivers, riders) {
  const matches = [];
  const count = Math.min(drivers.length, riders.length);
  for (let i = 0; i < count; i++) {
    matches.push({ driver: drivers[i].id, rider: riders[i].id });
  }
  return matches;
}
export const ordinary = () => [
  [[{ id: 1 }, { id: 2 }], [{ id: 8 }, { id: 9 }]],
];
export const edge = () => [
  [[], []],
  [[{ id: 1 }, { id: 2 }], [{ id: 8 }]],
  [[{ id: 1 }], [{ id: 8 }, { id: 9 }]],
];
