// expect: any
// why: the default shows that the second list is often shorter
export function subject(headers, cells) {
  const lines = [];
  for (let i = 0; i < headers.length; i++) lines.push(`${headers[i]}=${cells[i] ?? "-"}`);
  return lines;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"], ["x", "y"]],
  [["a"], ["x"]],
];

export const edge = () => [
  [["a"], ["x", "y"]],
];
