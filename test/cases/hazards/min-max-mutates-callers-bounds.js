// expect: any
// why: the reduce's seed is the caller's object
export function subject(values, bounds) {
  return values.reduce((range, value) => {
    range.min = Math.min(range.min, value);
    range.max = Math.max(range.max, value);
    return range;
  }, bounds);
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7], { min: 3, max: 4, unit: "px" }],
];

export const edge = () => [
  [[], { min: 0, max: 0 }],
];
