// expect: any
// why: the first element has its own test, which pairs alone would lose
export function subject(pages: number[]): boolean {
  return pages.every((page, i) => (i === 0 ? page === 1 : page === pages[i - 1] + 1));
}

export const ordinary = () => [[[1, 2, 3]], [[4, 5, 6]]];

export const edge = () => [[[]], [[7]]];
