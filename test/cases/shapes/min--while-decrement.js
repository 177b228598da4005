// expect: min
// why: the old while (n--) walk from the end
export function subject(replicas) {
  var n = replicas.length;
  var committed = Infinity;
  while (n--) {
    if (replicas[n].offset < committed) committed = replicas[n].offset;
  }
  return committed;
}
export const ordinary = () => [
  [[{ offset: 90 }, { offset: 71 }, { offset: 88 }]],
];
export const edge = () => [
  [[]],
  [[{}, { offset: 2 }]],
];
