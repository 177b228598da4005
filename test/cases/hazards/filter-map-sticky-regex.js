// expect: any
// why: a global regex remembers its position, so each exec matters
export function subject(lines) {
  const pattern = /\d+/g;
  const out = [];
  for (const line of lines) {
    const match = pattern.exec(line);
    if (match) out.push(match[0]);
  }
  return out;
}

export const ordinary = () => [
  [["a1 22", "3 b44", "5"]],
];

export const edge = () => [
  [[]],
];
