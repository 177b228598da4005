// expect: any
// why: toLowerCase shows that the keys are strings
export function subject(names) {
  let first = names[0];
  for (const name of names) {
    if (name.toLowerCase() < first.toLowerCase()) first = name;
  }
  return first;
}

export const ordinary = () => [
  [["Pear", "apple", "Fig"]],
];

export const edge = () => [
  [[]],
  [["a", "A"]],
];
