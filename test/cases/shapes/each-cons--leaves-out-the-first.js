// expect: each-cons
// why: the pairs start at the second element
export function subject(corners) {
  const triangles = [];
  for (let j = 1; j < corners.length - 1; j++) {
    triangles.push([corners[0], corners[j], corners[j + 1]]);
  }
  return triangles;
}
export const ordinary = () => [[["a", "b", "c", "d"]], [["a", "b", "c"]]];
export const edge = () => [[[]], [["a"]], [["a", "b"]]];
