// expect: any
// why: calling through the index passes the array as `this`
export function subject(values) {
  const steps = [function (x) { return x + this.length; }, function (x) { return x * this.length; }];
  const out = [];
  for (let i = 0; i < values.length; i++) out.push(steps[i](values[i]));
  return out;
}

export const ordinary = () => [
  [[3, 4]],
];

export const edge = () => [
  [[]],
];
