// expect: not count
// why: the counter is a streak
export function subject(results) {
  let wins = 0;
  for (const result of results) {
    if (result === "w") wins++;
    else wins = 0;
  }
  return wins;
}

export const ordinary = () => [
  [["w", "l", "w", "w"]],
];

export const edge = () => [
  [[]],
];
