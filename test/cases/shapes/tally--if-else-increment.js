// expect: tally
// why: an if/else increments or starts at one
export function subject(dice) {
  var faces = {};
  for (var i = 0; i < dice.length; i++) {
    if (faces[dice[i]]) {
      faces[dice[i]]++;
    } else {
      faces[dice[i]] = 1;
    }
  }
  return faces;
}
export const ordinary = () => [
  [[3, 5, 3, 3, 1]],
];
export const edge = () => [
  [[]],
  [[undefined]],
  [["constructor"]],
];
