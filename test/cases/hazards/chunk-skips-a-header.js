// expect: any
// why: the first piece starts at 1
export function subject(lines) {
  const records = [];
  for (let i = 1; i < lines.length; i += 2) records.push(lines.slice(i, i + 2));
  return records;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
