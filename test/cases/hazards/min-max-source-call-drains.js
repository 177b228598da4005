// expect: any
// why: the source expression must run once
export function subject(queue) {
  let low = Infinity;
  let high = -Infinity;
  for (const value of queue.splice(0, 3)) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return [low, high];
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
