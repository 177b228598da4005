// expect: any
// why: the bound is a call that gives a new answer each time
export function subject(budget: number): number[] {
  const remaining = () => budget--;
  const tries: number[] = [];
  for (let i = 0; i < remaining(); i++) tries.push(i);
  return tries;
}

export const ordinary = () => [[6]];

export const edge = () => [[0]];
