// expect: any
// why: the closures read the lists after one has changed
export function subject(names, scores) {
  const readers = [];
  for (let i = 0; i < names.length; i++) readers.push(() => names[i] + scores[i]);
  scores.fill(0);
  return readers.map((read) => read());
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"], [5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[], []],
];
