// expect: any
// why: the partner list may be null and is read only when it is not
export function subject(names: string[], totals: number[] | null): string[] {
  const lines: string[] = [];
  for (let i = 0; i < names.length; i++) {
    if (totals !== null) lines.push(`${names[i]}: ${totals[i]}`);
    else lines.push(names[i]);
  }
  return lines;
}

export const ordinary = () => [[["a", "b"], [1, 2]], [["a"], null]];

export const edge = () => [[[], null]];
