// expect: each-cons
// why: a validation loop throws on the first overlapping pair
interface Edit { start: number; end: number }
export function subject(edits: Edit[]): Edit[] {
  const sorted = [...edits].sort((a, b) => a.start - b.start);
  for (let i = 1; i < sorted.length; i++) {
    const prev = sorted[i - 1];
    const curr = sorted[i];
    // touching is fine, crossing is not
    if (curr.start < prev.end) {
      throw new Error(`edit at ${curr.start} overlaps`);
    }
  }
  return sorted;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ start: 5, end: 9 }, { start: 0, end: 5 }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ start: 0, end: 6 }, { start: 5, end: 9 }]],
];
