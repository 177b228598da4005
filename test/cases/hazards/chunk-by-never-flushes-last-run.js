// expect: any
// why: the open run is dropped
export function subject(values) {
  const runs = [];
  let run = [];
  for (const value of values) {
    if (run.length > 0 && run[run.length - 1] !== value) {
      runs.push(run);
      run = [];
    }
    run.push(value);
  }
  return runs;
}

export const ordinary = () => [
  [[1, 1, 2, 3, 3]],
];

export const edge = () => [
  [[]],
];
