// expect: any
// why: the loop fills a list from inside one case of a switch
export function subject(mode: string, values: number[]): number[] {
  const out: number[] = [];
  switch (mode) {
    case "double":
      for (const value of values) out.push(value * 2);
    case "close":
      out.push(0);
      break;
  }
  return out;
}

export const ordinary = () => [
  ["double", [5, 2, 9, 4, 7]],
  ["close", [5, 2, 9, 4, 7]],
  ["other", [5, 2, 9, 4, 7]],
];

export const edge = () => [
  ["double", []],
];
