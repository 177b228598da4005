// expect: any
// why: the table is an array
export function subject(rolls) {
  const histogram = [];
  for (const roll of rolls) histogram[roll] = (histogram[roll] || 0) + 1;
  return histogram;
}

export const ordinary = () => [
  [[0, 1, 1, 2]],
];

export const edge = () => [
  [[]],
];
