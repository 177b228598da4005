// expect: zip
// why: the first unequal pair decides the result
export function subject(installed, required) {
  const have = installed.split(".").map(Number);
  const need = required.split(".").map(Number);
  for (let i = 0; i < have.length; i++) {
    if (have[i] > need[i]) return 1;
    if (have[i] < need[i]) return -1;
  }
  return 0;
}
export const ordinary = () => [
  ["1.4.2", "1.10.0"],
  ["2.0.0", "1.9.9"],
  ["1.2.3", "1.2.3"],
];
export const edge = () => [
  ["1.2", "1.2.3"],
  ["1.2.3", "1"],
  ["", ""],
];
