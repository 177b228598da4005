// expect: any
// why: an inner callback has its own `i`
export function subject(names, groups) {
  const out = [];
  for (let i = 0; i < names.length; i++) {
    out.push(names[i] + groups[i].map((member, i) => member + names[i]).join());
  }
  return out;
}

export const ordinary = () => [
  [["a", "b"], [["x", "y"], ["z"]]],
];

export const edge = () => [
  [[], []],
];
