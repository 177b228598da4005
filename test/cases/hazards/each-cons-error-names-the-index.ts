// expect: any
// why: the index of the later element is reported
export function subject(offsets: number[]): string[] {
  const errors: string[] = [];
  for (let i = 1; i < offsets.length; i++) {
    if (offsets[i] < offsets[i - 1]) errors.push(`entry ${i} goes backwards`);
  }
  return errors;
}

export const ordinary = () => [[[1, 5, 3, 8, 2]]];

export const edge = () => [[[]]];
