// expect: any
// why: the state is declared in one case and read by the next
export function subject(mode: string, values: number[]): number[] {
  const out: number[] = [];
  switch (mode) {
    case "both":
      var high = 0;
      for (const value of values) if (value > high) high = value;
    case "again":
      out.push(high!);
      high = 1;
      break;
  }
  return out;
}

export const ordinary = () => [
  ["both", [5, 2, 9, 4, 7]],
  ["again", [5, 2, 9, 4, 7]],
];

export const edge = () => [
  ["both", []],
];
