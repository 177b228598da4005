// expect: any
// why: split gives strings, compared as text
export function subject(line) {
  return line.split(",").reduce((a, b) => (b > a ? b : a));
}

export const ordinary = () => [
  ["9,10,2"],
  ["b,c,a"],
];

export const edge = () => [
  [""],
];
