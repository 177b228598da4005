// expect: any
// why: a run also ends when it is full
export function subject(values) {
  const runs = [];
  for (const value of values) {
    const last = runs.at(-1);
    if (last && last.at(-1) === value && last.length < 2) last.push(value);
    else runs.push([value]);
  }
  return runs;
}

export const ordinary = () => [
  [[1, 1, 1, 2]],
];

export const edge = () => [
  [[]],
];
