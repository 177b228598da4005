// expect: any
// why: the test and the mapping share a counter
export function subject(names) {
  let tick = 0;
  const accept = (name) => tick++ >= 0 && name.length > 3;
  const stamp = (name) => name + tick;
  const out = [];
  for (const name of names) if (accept(name)) out.push(stamp(name));
  return out;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
