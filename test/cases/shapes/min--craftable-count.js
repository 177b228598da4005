// expect: min
// why: the limiting ingredient through two temporaries
export function subject(recipe, stock) {
  let portions = Infinity;
  for (const [item, needed] of Object.entries(recipe)) {
    const held = stock[item] ?? 0;
    const possible = Math.floor(held / needed);
    if (possible < portions) portions = possible;
  }
  return portions;
}

export const ordinary = () => [[{ egg: 2, milk: 1 }, { egg: 7, milk: 9 }]];

export const edge = () => [[{}, {}], [{ egg: 0 }, {}]];
