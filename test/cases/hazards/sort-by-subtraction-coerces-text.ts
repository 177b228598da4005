// expect: any
// why: subtraction reads the declared strings as numbers
export function subject(files: { size: string }[]) {
  return [...files].sort((a, b) => +a.size - +b.size);
}

export const ordinary = () => [
  [[{ size: "10" }, { size: "9" }, { size: "100" }]],
];

export const edge = () => [
  [[]],
];
