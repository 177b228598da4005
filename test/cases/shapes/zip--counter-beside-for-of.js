// expect: zip
// why: a for-of counts its own steps to reach the partner
export function subject(names, scores) {
  const lines = [];
  let at = 0;
  for (const name of names) {
    lines.push(`${name}: ${scores[at]}`);
    at++;
  }
  return lines;
}
export const ordinary = () => [[["a", "b"], [1, 2]]];
export const edge = () => [[["a"], []], [[], [1]]];
