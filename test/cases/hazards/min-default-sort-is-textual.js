// expect: any
// why: sort without a comparator orders numbers as text
export function subject(sizes) {
  return [...sizes].sort()[0];
}

export const ordinary = () => [
  [[9, 10, 200]],
];

export const edge = () => [
  [[]],
];
