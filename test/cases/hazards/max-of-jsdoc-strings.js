// expect: any
// why: only the JSDoc says that the values are strings
/** @param {string[]} stamps */
export function subject(stamps) {
  let latest = stamps[0];
  for (let i = 1; i < stamps.length; i++) {
    if (stamps[i] > latest) latest = stamps[i];
  }
  return latest;
}

export const ordinary = () => [
  [["2021-01", "2024-03", "2022-07"]],
];

export const edge = () => [
  [[]],
];
