// expect: any
// why: the second key runs the other way
export function subject(rows) {
  return [...rows].sort((a, b) => a.team - b.team || b.score - a.score);
}

export const ordinary = () => [
  [[{ team: 1, score: 2 }, { team: 1, score: 8 }, { team: 0, score: 1 }]],
];

export const edge = () => [
  [[]],
];
