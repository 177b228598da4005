// expect: any
// why: the seen table turns its keys into strings
export function subject(days) {
  const seen = {};
  const out = [];
  for (const day of days.map((ms) => new Date(ms))) {
    if (!seen[day]) {
      seen[day] = true;
      out.push(day);
    }
  }
  return out;
}

export const ordinary = () => [
  [[0, 86400000, 0]],
];

export const edge = () => [
  [[]],
];
