// expect: any
// why: the partner is only ArrayLike and cannot be iterated
export function subject(labels: string[], values: ArrayLike<number>): string[] {
  const lines: string[] = [];
  for (let i = 0; i < labels.length; i++) lines.push(`${labels[i]} ${values[i].toFixed(1)}`);
  return lines;
}

export const ordinary = () => [[["a", "b"], { length: 2, 0: 1, 1: 2 }]];

export const edge = () => [[[], []]];
