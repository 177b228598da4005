// A copy to play with. It starts afresh
// each time that you open the sample.

type Order = { total: number };
declare function ship(all: Order[]): void;

// Point at the underline: this rewrite
// is safe. The light bulb applies it.
export function shipAll(orders: Order[]) {
  for (let i = 0; i < orders.length; i += 20) {
    const batch = orders.slice(i, i + 20);
    ship(batch);
  }
}

// This one differs on unusual data, so
// Fix All leaves it. The hover says how.
export function cheapest(orders: Order[]) {
  return orders.reduce((a, b) => {
    return a.total < b.total ? a : b;
  });
}

// This one has a bug: it is wrong when
// every balance is negative.
export function highest(balances: number[]) {
  let most = Number.MIN_VALUE;
  for (const balance of balances) {
    if (balance > most) most = balance;
  }
  return most;
}
