// expect: any
// why: keys are new objects, so strict equality never joins two elements
export function subject(stamps: number[]): number[][] {
  const days: number[][] = [];
  for (const stamp of stamps) {
    const day = days.at(-1);
    if (day && new Date(day[0]) === new Date(stamp)) day.push(stamp);
    else days.push([stamp]);
  }
  return days;
}

export const ordinary = () => [[[1, 1, 2]]];

export const edge = () => [[[]]];
