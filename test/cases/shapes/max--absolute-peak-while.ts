// expect: max
// why: a while loop with the holder on the left of the comparison
export function subject(deltas: number[]): number[] {
  let scale = 1;
  let i = 0;
  while (i < deltas.length) {
    const size = Math.abs(deltas[i]);
    if (scale < size) scale = size;
    i++;
  }
  return deltas.map((delta) => delta / scale);
}

export const ordinary = () => [[[2, -8, 4]], [[0.5]]];

export const edge = () => [[[]], [[NaN, 3]]];
