// expect: any
// why: the pairs come out last first
export function subject(stops) {
  const legs = [];
  for (let i = stops.length - 1; i > 0; i--) legs.push(stops[i - 1] + ">" + stops[i]);
  return legs;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
