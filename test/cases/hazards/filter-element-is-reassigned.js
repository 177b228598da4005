// expect: any
// why: the pushed value is not the one in the list
export function subject(lines) {
  const kept = [];
  for (let line of lines) {
    if ((line = line.trim())) kept.push(line);
  }
  return kept;
}

export const ordinary = () => [
  [[" a ", "  ", "b"]],
];

export const edge = () => [
  [[]],
];
