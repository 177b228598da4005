// expect: any
// why: the call is left of &&, so it runs for each field even after a failure
export function subject(fields) {
  const validate = (field) => (field.checked = field.value.length > 1);
  let ok = true;
  for (const field of fields) ok = validate(field) && ok;
  return ok;
}

export const ordinary = () => [[[{ value: "a" }, { value: "bb" }]]];

export const edge = () => [[[]]];
