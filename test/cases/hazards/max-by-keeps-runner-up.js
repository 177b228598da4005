// expect: any
// why: the dethroned holder is kept too
export function subject(bids) {
  let first = null, second = null;
  for (const bid of bids) {
    if (!first || bid.amount > first.amount) {
      second = first;
      first = bid;
    }
  }
  return [first, second];
}

export const ordinary = () => [[[{ amount: 2 }, { amount: 9 }, { amount: 5 }]]];

export const edge = () => [[[]]];
