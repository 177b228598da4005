// expect: not zip
// why: the second list is cycled
const COLOURS = ["red", "blue"];
export function subject(series) {
  const lines = [];
  for (let i = 0; i < series.length; i++) lines.push([series[i], COLOURS[i % COLOURS.length]]);
  return lines;
}

export const ordinary = () => [[["a", "b", "c"]]];

export const edge = () => [[[]]];
