// expect: any
// why: concat unpacks each row, as the rows are arrays
export function subject(csv) {
  const rows = csv.map((line) => line.split(","));
  const byFirst = {};
  for (const row of rows) byFirst[row[0]] = (byFirst[row[0]] || []).concat(row);
  return byFirst;
}

export const ordinary = () => [[["a,1", "b,2", "a,3"]]];

export const edge = () => [[[]]];
