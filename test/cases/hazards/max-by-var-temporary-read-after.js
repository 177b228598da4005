// expect: any
// why: the `var` temporary holds the last key after the loop
export function subject(rows) {
  var best = null;
  var high = -Infinity;
  for (var i = 0; i < rows.length; i++) {
    var score = rows[i].n * 2;
    if (score > high) {
      high = score;
      best = rows[i];
    }
  }
  return [best, score];
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
