// expect: max-by
// why: future rates are skipped and the latest of the rest wins
interface Rate { from: Date; percent: number }
export function subject(rates: Rate[], on: Date): number {
  let effective: Rate | undefined;
  for (const rate of rates) {
    if (rate.from.getTime() > on.getTime()) continue;
    if (!effective || rate.from.getTime() > effective.from.getTime()) effective = rate;
  }
  if (!effective) throw new Error("no rate");
  return effective.percent;
}

export const ordinary = () => [[[{ from: new Date(1), percent: 5 }, { from: new Date(7), percent: 8 }, { from: new Date(99), percent: 9 }], new Date(10)]];

export const edge = () => [[[], new Date(1)], [[{ from: new Date(1), percent: 5 }, { from: new Date(1), percent: 8 }], new Date(2)]];
