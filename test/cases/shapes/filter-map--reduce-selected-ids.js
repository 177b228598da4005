// expect: filter-map
// why: a reduce pushes one field of the elements that pass
export function subject(options) {
  return options.reduce((values, { checked, value }) => {
    if (checked) values.push(value);
    return values;
  }, []);
}
export const ordinary = () => [
  [[{ checked: true, value: 0 }, { checked: false, value: 1 }, { checked: true, value: 2 }]],
];
export const edge = () => [
  [[]],
  [[{ checked: true }]],
  [[{ checked: true, value: [1, 2] }]],
];
