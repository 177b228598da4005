// expect: any
// why: nothing in sight says that the receiver of forEach is a Map
const load = <T>(make: () => T) => ({ current: make() });
export function subject(pairs: [string, number][]): number[] {
  const sizes = load(() => new Map(pairs)).current;
  const large: number[] = [];
  sizes.forEach((size) => {
    if (size > 3) large.push(size);
  });
  return large;
}
export const ordinary = () => [[[["a", 1], ["b", 9]]]];
export const edge = () => [[[]]];
