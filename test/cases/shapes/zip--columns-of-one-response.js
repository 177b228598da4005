// expect: zip
// why: the parallel arrays are properties of one object, and the index is used too
export function subject({ daily }) {
  const days = [];
  daily.time.forEach((date, i) => {
    days.push({ key: i, date, high: daily.high[i], low: daily.low[i] });
  });
  return days;
}
export const ordinary = () => [
  [{ daily: { time: ["mon", "tue"], high: [9, 12], low: [1, 4] } }],
];
export const edge = () => [
  [{ daily: { time: [], high: [], low: [] } }],
  [{ daily: { time: ["mon"], high: [], low: [1, 2] } }],
];
