// expect: any
// why: indexOf never finds NaN, while a Set keeps one
export function subject(fields) {
  return fields.map(Number).filter((value, i, all) => all.indexOf(value) === i);
}

export const ordinary = () => [
  [["1", "2", "1"]],
];

export const edge = () => [
  [["1", "x", "y"]],
  [["-0"]],
];
