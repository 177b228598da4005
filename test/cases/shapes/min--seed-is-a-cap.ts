// expect: min
// why: the seed is a parameter that caps the answer
export function subject(recipe: { need: number; stock: number }[], ordered: number): number {
  let craftable = ordered;
  recipe.forEach(({ need, stock }) => {
    const possible = Math.floor(stock / need);
    if (possible < craftable) craftable = possible;
  });
  return craftable;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ need: 2, stock: 9 }, { need: 1, stock: 7 }], 10],
  [[{ need: 1, stock: 7 }], 3],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], 3],
  [[{ need: 0, stock: 0 }], 3],
];
