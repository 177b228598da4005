// expect: chunk
// why: a reduce spreads in a slice at each boundary and passes otherwise
export function subject(slides: string[]): string[][] {
  return slides.reduce<string[][]>((groups, _, i) => (i % 3 === 0 ? [...groups, slides.slice(i, i + 3)] : groups), []);
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [["a", "b", "c", "d"]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [["a"]],
];
