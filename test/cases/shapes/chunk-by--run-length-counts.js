// expect: chunk-by
// why: each run keeps only its value and a count
export function subject(tiles) {
  var runs = [];
  tiles.forEach(function (tile) {
    var last = runs[runs.length - 1];
    if (last && last.tile === tile) last.count++;
    else runs.push({ tile: tile, count: 1 });
  });
  return runs;
}
export const ordinary = () => [
  [[0, 0, 0, 7, 7, 0]],
];
export const edge = () => [
  [[]],
  [[NaN, NaN]],
];
