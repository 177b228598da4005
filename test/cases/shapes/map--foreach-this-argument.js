// expect: map
// why: forEach is given this as its second argument
const formatter = {
  unit: "kg",
  formatAll: function (weights) {
    var out = [];
    weights.forEach(function (weight, i) {
      out.push(i + 1 + ". " + weight + this.unit);
    }, this);
    return out;
  },
};
export function subject(weights) {
  return formatter.formatAll(weights);
}
export const ordinary = () => [
  [[4, 9]],
];
export const edge = () => [
  [[]],
];
