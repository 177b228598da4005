// expect: min-max
// why: both seeds are zero, so the axis always includes it; updates are ternaries
export function subject(months) {
  let floor = 0;
  let ceiling = 0;
  for (const month of months) {
    const net = month.income - month.spent;
    floor = net < floor ? net : floor;
    ceiling = net > ceiling ? net : ceiling;
  }
  return { floor, ceiling };
}
export const ordinary = () => [
  [[{ income: 9, spent: 2 }, { income: 1, spent: 5 }]],
  [[{ income: 9, spent: 2 }]],
];
export const edge = () => [
  [[]],
  [[{ income: 1 }]],
];
