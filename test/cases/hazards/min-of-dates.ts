// expect: any
// why: Math.min would turn the Dates into numbers
export function subject(dates: Date[]): Date {
  let earliest = dates[0];
  for (const date of dates) if (date < earliest) earliest = date;
  return earliest;
}

export const ordinary = () => [
  [[new Date(500), new Date(100), new Date(900)]],
];

export const edge = () => [
  [[]],
];
