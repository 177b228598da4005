// expect: any
// why: an element that meets both tests counts twice
export function subject(fields: { empty: boolean; invalid: boolean }[]): number {
  let problems = 0;
  for (const field of fields) {
    if (field.empty) problems++;
    if (field.invalid) problems++;
  }
  return problems;
}

export const ordinary = () => [[[{ empty: true, invalid: true }, { empty: false, invalid: true }]]];

export const edge = () => [[[]]];
