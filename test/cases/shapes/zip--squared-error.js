// expect: zip | sum
// why: a difference of partners is squared through a temporary and summed
export function subject(predicted, observed) {
  var total = 0;
  for (var i = 0; i < predicted.length; i++) {
    var residual = predicted[i] - observed[i];
    total += residual * residual;
  }
  return Math.sqrt(total / predicted.length);
}
export const ordinary = () => [
  [[1, 2, 3], [1.5, 2, 5]],
];
export const edge = () => [
  [[], []],
  [[1, 2], [1]],
  [[1], [1, 2]],
];
