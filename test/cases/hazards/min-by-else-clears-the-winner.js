// expect: any
// why: a worse element clears the winner
export function subject(quotes) {
  let cheapest = null;
  let price = Infinity;
  for (const quote of quotes) {
    if (quote.price < price) {
      price = quote.price;
      cheapest = quote;
    } else cheapest = null;
  }
  return cheapest;
}

export const ordinary = () => [[[{ price: 2 }, { price: 5 }]], [[{ price: 5 }, { price: 2 }]]];

export const edge = () => [[[]]];
