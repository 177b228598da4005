// expect: max-by
// why: a seedless reduce over entries is destructured for its key
export function subject(probabilities: Record<string, number>): string {
  const [label] = Object.entries(probabilities).reduce((top, entry) => (entry[1] > top[1] ? entry : top));
  return label;
}

export const ordinary = () => [[{ cat: 0.2, dog: 0.7, fox: 0.1 }]];

export const edge = () => [[{}], [{ a: 1, b: 1 }]];
