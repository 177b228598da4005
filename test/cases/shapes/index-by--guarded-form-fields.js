// expect: index-by
// why: a guard skips some fields, and the value is another property
export function subject(fields) {
  var data = {};
  for (var i = 0, len = fields.length; i < len; i++) {
    var field = fields[i];
    if (field.disabled || !field.name) continue;
    data[field.name] = field.value;
  }
  return data;
}
export const ordinary = () => [
  [[{ name: "q", value: "x", disabled: false }, { name: "t", value: "y", disabled: true }]],
];
export const edge = () => [
  [[]],
  [[{ value: 1 }]],
  [[{ name: "q", value: 1 }, { name: "q", value: 2 }]],
];
