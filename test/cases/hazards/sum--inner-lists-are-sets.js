// expect: any
// why: flatMap does not open a Set
export function subject(lists) {
  let total = 0;
  for (const tags of lists) {
    if (!tags.size) continue;
    for (const tag of tags) total += tag;
  }
  return total;
}
export const ordinary = () => [[[new Set([1, 2])]]];
export const edge = () => [[[]]];
