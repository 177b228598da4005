// expect: any
// why: the loop stops at a quota, and its last slice may run past it
export function subject(leads, quota) {
  const calls = [];
  for (let i = 0; i < quota; i += 2) calls.push(leads.slice(i, i + 2));
  return calls;
}

export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7], 3], [[1, 2], 6]];

export const edge = () => [[[], 0]];
