// expect: max
// why: mapped values are sorted descending to take the head, with a default
export function subject(attempts) {
  return attempts.map((attempt) => attempt.score).sort((a, b) => b - a)[0] ?? 0;
}

export const ordinary = () => [[[{ score: 4 }, { score: 19 }, { score: 7 }]]];

export const edge = () => [[[]], [[{}, { score: 1 }]]];
