// expect: chunk
// why: steps by two and reads both members by index, with no slice
export function subject(coords) {
  const points = [];
  for (let i = 0; i < coords.length; i += 2) {
    points.push({ x: coords[i], y: coords[i + 1] });
  }
  return points;
}
export const ordinary = () => [
  [[0, 1, 5, 6, 9, 2]],
];
export const edge = () => [
  [[]],
  [[1, 2, 3]],
];
