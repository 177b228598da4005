// expect: not min-value-seed
// why: MIN_VALUE is added to avoid dividing by zero, and seeds nothing
export function subject(counts) {
  let top = 0;
  for (const count of counts) top = Math.max(top, count);
  return counts.map((count) => count / (top + Number.MIN_VALUE));
}

export const ordinary = () => [[[1, 4]]];

export const edge = () => [[[0]], [[]]];
