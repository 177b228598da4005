// expect: any
// why: the source is iterable but has no array methods
class Bag {
  constructor(private items: string[]) {}
  *[Symbol.iterator]() { yield* this.items; }
}
export function subject(items: string[]): boolean {
  const bag = new Bag(items);
  for (const item of bag) {
    if (item.startsWith("x-")) return true;
  }
  return false;
}

export const ordinary = () => [[["a", "x-b"]], [["a"]]];

export const edge = () => [[[]]];
