// expect: max-by
// why: the seed xs[0] is undefined for an empty list, and nothing throws
export function subject(names: string[]): [number, string] {
  let best = 0;
  let top = names[0];
  names.forEach((name, i) => {
    if (top < name) {
      top = name;
      best = i;
    }
  });
  return [best, top];
}
export const ordinary = () => [[["a", "c", "b"]], [[]]];
export const edge = () => [[["a", "a"]]];
