// expect: min-max
// why: reduce destructures its tuple accumulator in the parameter list
export function subject(rows: { year: number }[]): string {
  const extent = rows.reduce<[number, number]>(
    ([from, to], { year }) => [year < from ? year : from, year > to ? year : to],
    [Infinity, -Infinity],
  );
  return extent.join("-");
}

export const ordinary = () => [[[{ year: 2001 }, { year: 1987 }, { year: 2014 }]]];

export const edge = () => [[[]]];
