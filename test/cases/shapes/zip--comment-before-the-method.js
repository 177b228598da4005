// expect: zip
// why: a comment stands between the list and its map
export function subject(xs, ys) {
  return (
    xs
      // one point for each x
      .map((x, i) => [x, ys[i]])
  );
}
export const ordinary = () => [[[1, 2], [3, 4]]];
export const edge = () => [[[], []]];
