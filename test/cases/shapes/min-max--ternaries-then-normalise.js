// expect: min-max
// why: two ternaries in a while loop feed a normalisation
export function subject(weights) {
  var lo = Number.MAX_VALUE, hi = -Number.MAX_VALUE, i = 0;
  while (i < weights.length) {
    var w = weights[i];
    lo = w < lo ? w : lo;
    hi = w > hi ? w : hi;
    i++;
  }
  return weights.map(function (weight) { return (weight - lo) / (hi - lo); });
}

export const ordinary = () => [[[3, 9, 5]]];

export const edge = () => [[[]], [[NaN, 1, 2]]];
