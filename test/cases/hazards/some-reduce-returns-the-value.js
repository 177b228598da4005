// expect: any
// why: `||` yields the first truthy value, not true
export function subject(rows) {
  return rows.reduce((error, row) => error || row.error, false);
}

export const ordinary = () => [
  [[{}, { error: "late" }, { error: "lost" }]],
  [[{ error: "" }]],
];

export const edge = () => [
  [[]],
];
