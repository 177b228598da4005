// expect: group-by
// why: hasOwnProperty.call chooses between push and a new list
export function subject(errors) {
  const byField = {};
  for (let i = 0; i < errors.length; i++) {
    const field = errors[i].path.join(".");
    if (Object.prototype.hasOwnProperty.call(byField, field)) {
      byField[field].push(errors[i].message);
    } else {
      byField[field] = [errors[i].message];
    }
  }
  return byField;
}

export const ordinary = () => [[[{ path: ["a", "b"], message: "x" }, { path: ["c"], message: "y" }, { path: ["a", "b"], message: "z" }]]];

export const edge = () => [[[]], [[{ path: ["constructor"], message: "x" }]]];
