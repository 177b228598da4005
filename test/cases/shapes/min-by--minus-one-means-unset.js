// expect: min-by
// why: the index starts at -1, and that is what lets the first candidate in
export function subject(tabs, pointer) {
  var closest = -1;
  var closestOffset = 0;
  for (var i = 0; i < tabs.length; i++) {
    var offset = Math.abs(tabs[i].left + tabs[i].width / 2 - pointer);
    if (closest === -1 || offset < closestOffset) {
      closest = i;
      closestOffset = offset;
    }
  }
  return closest;
}
export const ordinary = () => [
  [[{ left: 0, width: 80 }, { left: 80, width: 60 }, { left: 140, width: 90 }], 120],
];
export const edge = () => [
  [[], 1],
  [[{ left: 0, width: 10 }, { left: 10, width: 10 }], 10],
  [[{}, { left: 0, width: 2 }], 1],
];
