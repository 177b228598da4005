// expect: flat-map
// why: the result is reassigned with concat in an index loop
export function subject(pages) {
  var hits = [];
  for (var p = 0; p < pages.length; p++) {
    hits = hits.concat(pages[p].results);
  }
  return hits;
}
export const ordinary = () => [
  [[{ results: [1, 2] }, { results: [3] }]],
];
export const edge = () => [
  [[]],
  [[{}]],
  [[{ results: [[1], [2]] }]],
];
