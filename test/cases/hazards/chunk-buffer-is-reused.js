// expect: any
// why: one array is pushed every time and then cleared
export function subject(items) {
  const out = [];
  const buffer = [];
  for (const item of items) {
    buffer.push(item);
    if (buffer.length === 2) {
      out.push(buffer);
      buffer.length = 0;
    }
  }
  if (buffer.length) out.push(buffer);
  return out;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
