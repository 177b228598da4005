// expect: sort-by
// why: the classic -1, 1, 0 ladder over lower-cased names
export function subject(files) {
  return files.slice().sort(function (a, b) {
    var nameA = a.name.toLowerCase();
    var nameB = b.name.toLowerCase();
    if (nameA < nameB) return -1;
    if (nameA > nameB) return 1;
    return 0;
  });
}
export const ordinary = () => [
  [[{ name: "b" }, { name: "C" }, { name: "a" }]],
];
export const edge = () => [
  [[]],
  [[{ name: "a" }, { name: "A" }]],
];
