// expect: any
// why: both ends are Dates, and stay the same objects
export function subject(dates: [Date, ...Date[]]): [number, number] {
  let [from] = dates;
  let to = from;
  for (const date of dates) {
    if (date < from) from = date;
    if (date > to) to = date;
  }
  return [dates.indexOf(from), to.getTime()];
}

export const ordinary = () => [[[new Date(5), new Date(1), new Date(9)]]];

export const edge = () => [[[new Date(NaN), new Date(1)]]];
