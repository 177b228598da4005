// expect: min-by
// why: the score's seed reads the winner's
const cost = (route) => route.toll + route.fuel;
export function subject(routes) {
  let best = routes[0];
  let lowest = cost(best);
  for (let i = 1; i < routes.length; i++) {
    const price = cost(routes[i]);
    if (price < lowest) {
      best = routes[i];
      lowest = price;
    }
  }
  return best;
}
export const ordinary = () => [[[{ toll: 3, fuel: 9 }, { toll: 5, fuel: 1 }]]];
export const edge = () => [[[]]];
