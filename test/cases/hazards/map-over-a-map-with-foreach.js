// expect: any
// why: Map.forEach passes value and key, and a Map has no map
export function subject(pairs) {
  const table = new Map(pairs);
  const lines = [];
  table.forEach((value, key) => {
    lines.push(`${key}=${value}`);
  });
  return lines;
}

export const ordinary = () => [
  [[["a", 1], ["b", 2]]],
];

export const edge = () => [
  [[]],
];
