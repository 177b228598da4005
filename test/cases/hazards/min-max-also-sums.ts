// expect: any
// why: the same pass keeps a total, and one end is changed afterwards
export function subject(times: number[]) {
  let min = Infinity, max = -Infinity, total = 0;
  for (const time of times) {
    if (time < min) min = time;
    if (time > max) max = time;
    total += time;
  }
  if (max - min < 10) max = min + 10;
  return { min, max, total };
}

export const ordinary = () => [[[3, 9, 5]], [[1, 50]]];

export const edge = () => [[[]]];
