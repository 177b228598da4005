// expect: any
// why: join shows that the source is a string, and an emoji is two units
export function subject(parts) {
  const text = parts.join("");
  const lines = [];
  for (let i = 0; i < text.length; i += 3) lines.push(text.slice(i, i + 3));
  return lines;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
  [["ab😀c"]],
];
