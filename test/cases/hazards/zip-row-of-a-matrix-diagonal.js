// expect: any
// why: the index reaches into the element itself as well
export function subject(matrix, labels) {
  const hits = [];
  for (let i = 0; i < matrix.length; i++) hits.push(`${labels[i]}=${matrix[i][i]}`);
  return hits;
}

export const ordinary = () => [[[[1, 2], [3, 4]], ["a", "b"]]];

export const edge = () => [[[], []]];
