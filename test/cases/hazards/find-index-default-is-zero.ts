// expect: any
// why: no match gives 0, and the search runs backwards
export function subject(marks: number[], at: number): number {
  let index = 0;
  for (let i = marks.length - 1; i >= 0; i--) {
    if (marks[i] <= at) {
      index = i;
      break;
    }
  }
  return index;
}

export const ordinary = () => [
  [[1, 3, 5], 4],
  [[1, 3, 5], 0],
];

export const edge = () => [
  [[], 1],
];
