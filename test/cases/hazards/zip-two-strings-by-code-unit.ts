// expect: any
// why: strings are indexed by unit and iterated by code point
export function subject(a: string, b: string): number {
  let differences = 0;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) differences++;
  return differences;
}

export const ordinary = () => [
  ["karolin", "kathrin"],
];

export const edge = () => [
  ["😀ab", "😁ab"],
  ["abc", "a"],
];
