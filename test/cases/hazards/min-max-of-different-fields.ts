// expect: any
// why: the two ends use different keys
export function subject(spans: { start: number; end: number }[]): [number, number] {
  let from = Infinity;
  let to = -Infinity;
  for (const span of spans) {
    from = Math.min(from, span.start);
    to = Math.max(to, span.end);
  }
  return [from, to];
}

export const ordinary = () => [
  [[{ start: 2, end: 9 }, { start: 1, end: 4 }]],
];

export const edge = () => [
  [[]],
];
