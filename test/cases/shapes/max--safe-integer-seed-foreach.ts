// expect: max
// why: seeded with MIN_SAFE_INTEGER in a concise forEach
export function subject(layers: Record<string, { order: number }>): number {
  let front = Number.MIN_SAFE_INTEGER;
  Object.values(layers).forEach(({ order }) => (front = Math.max(front, order)));
  return front;
}

export const ordinary = () => [[{ a: { order: -2 }, b: { order: 6 } }]];

export const edge = () => [[{}]];
