// expect: min-max
// why: the indexes of both ends are tracked from one
export function subject(days: { sales: number }[]) {
  let worst = 0;
  let best = 0;
  for (let d = 1; d < days.length; d++) {
    if (days[d].sales < days[worst].sales) worst = d;
    if (days[d].sales > days[best].sales) best = d;
  }
  return { worst, best };
}

export const ordinary = () => [[[{ sales: 5 }, { sales: 2 }, { sales: 11 }]]];

export const edge = () => [[[]], [[{ sales: 1 }, { sales: 1 }]]];
