// expect: zip
// why: four columns of one object become records
export function subject({ times, opens, closes, volumes }) {
  const candles = [];
  for (let i = 0; i < times.length; i++) {
    candles.push({ time: times[i], change: closes[i] - opens[i], volume: volumes[i] });
  }
  return candles;
}

export const ordinary = () => [[{ times: [1, 2], opens: [5, 6], closes: [6, 4], volumes: [10, 20] }]];

export const edge = () => [[{ times: [], opens: [], closes: [], volumes: [] }], [{ times: [1], opens: [], closes: [1, 2], volumes: [] }]];
