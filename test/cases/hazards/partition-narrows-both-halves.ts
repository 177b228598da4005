// expect: any
// why: each half has its own narrowed type
export function subject(values: (string | number)[]) {
  const texts: string[] = [];
  const numbers: number[] = [];
  for (const value of values) {
    if (typeof value === "string") texts.push(value);
    else numbers.push(value);
  }
  return [texts.map((text) => text.length), numbers.map((n) => n.toFixed())];
}

export const ordinary = () => [
  [["a", 1, "bc"]],
];

export const edge = () => [
  [[]],
];
