// expect: not uniq
// why: the test uses the raw value and the list holds the trimmed one
export function subject(tags) {
  const out = [];
  for (const tag of tags) if (!out.includes(tag)) out.push(tag.trim());
  return out;
}

export const ordinary = () => [
  [["a", " a", " a", "a"]],
];

export const edge = () => [
  [[]],
];
