// expect: every
// why: a true flag is cleared by the first failure
export function subject(inputs) {
  var valid = true;
  for (var i = 0; i < inputs.length; i++) {
    if (inputs[i].required && inputs[i].value === "") {
      valid = false;
      break;
    }
  }
  return { submitDisabled: !valid };
}
export const ordinary = () => [
  [[{ required: true, value: "a" }, { required: false, value: "" }]],
  [[{ required: true, value: "" }]],
];
export const edge = () => [
  [[]],
  [[{}]],
];
