// expect: any
// why: every closure sees the final `var`
export function subject(count) {
  var readers = [];
  for (var i = 0; i < count; i++) readers.push(function () { return i; });
  return readers.map((read) => read());
}

export const ordinary = () => [
  [3],
];

export const edge = () => [
  [0],
];
