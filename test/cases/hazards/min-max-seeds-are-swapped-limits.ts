// expect: any
// why: the seeds are the ends of a scale and clamp the answer
export function subject(marks: number[]) {
  let low = 100;
  let high = 0;
  for (const mark of marks) {
    if (mark < low) low = mark;
    if (mark > high) high = mark;
  }
  return { low, high };
}

export const ordinary = () => [[[120, 140]], [[-5, -2]], [[30, 70]]];

export const edge = () => [[[]]];
