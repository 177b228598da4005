// expect: any
// why: `<` passes over NaN where Math.min would spread it
export function subject(fields) {
  let low = Infinity;
  for (const field of fields) {
    const value = parseFloat(field);
    if (value < low) low = value;
  }
  return low;
}

export const ordinary = () => [
  [["4", "2.5"]],
];

export const edge = () => [
  [["4", "n/a", "2"]],
  [["n/a"]],
  [["0", "-0"]],
  [[]],
];
