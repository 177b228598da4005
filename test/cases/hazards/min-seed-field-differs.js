// expect: any
// why: the seed is another field of the first element
export function subject(offers) {
  let lowest = offers[0].list;
  for (let i = 1; i < offers.length; i++) {
    if (offers[i].sale < lowest) lowest = offers[i].sale;
  }
  return lowest;
}

export const ordinary = () => [[[{ list: 9, sale: 1 }, { list: 8, sale: 6 }]], [[{ list: 2, sale: 1 }, { list: 8, sale: 6 }]]];

export const edge = () => [[[]]];
