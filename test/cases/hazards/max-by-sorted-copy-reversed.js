// expect: any
// why: a descending sort is reversed, so the head is the least
export function subject(rooms) {
  return [...rooms].sort((a, b) => b.size - a.size).reverse()[0];
}

export const ordinary = () => [[[{ size: 4 }, { size: 1 }, { size: 9 }]]];

export const edge = () => [[[]], [[{ size: 1, n: 1 }, { size: 1, n: 2 }]]];
