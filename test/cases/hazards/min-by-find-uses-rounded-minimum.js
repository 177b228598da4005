// expect: any
// why: the minimum is of rounded values but the search is not
export function subject(laps) {
  const best = Math.min(...laps.map((lap) => Math.round(lap.time)));
  return laps.find((lap) => lap.time === best);
}

export const ordinary = () => [[[{ time: 4.2 }, { time: 7 }]], [[{ time: 4 }, { time: 7 }]]];

export const edge = () => [[[]]];
