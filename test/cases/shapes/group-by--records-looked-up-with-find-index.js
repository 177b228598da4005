// expect: group-by
// why: findIndex finds the record, which also reads its first element
export function subject(rows) {
  const days = [];
  rows.forEach((row) => {
    const at = days.findIndex((one) => one.key === row.day);
    if (at === -1) days.push({ key: row.day, first: row.n, rows: [row] });
    else days[at].rows.push(row);
  });
  return days;
}
export const ordinary = () => [[[{ day: 1, n: 5 }, { day: 1, n: 2 }, { day: 4, n: 1 }, { day: 1, n: 9 }]]];
export const edge = () => [[[]], [[{ day: 2, n: 0 }]]];
