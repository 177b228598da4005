// expect: any
// why: each entry is built from the one before
export function subject(n) {
  const delays = [];
  for (let i = 0; i < n; i++) delays.push((delays[i - 1] ?? 50) * 2);
  return delays;
}

export const ordinary = () => [[4]];

export const edge = () => [[0]];
