// expect: any
// why: the source is an array-like object of its own class
class Collection {
  constructor(items) {
    Object.assign(this, items, { length: items.length });
  }
  hasLarge() {
    const self = this;
    for (let i = 0; i < self.length; i++) {
      if (self[i] > 9) return true;
    }
    return false;
  }
}
export function subject(items) {
  return new Collection(items).hasLarge();
}
export const ordinary = () => [[[1, 20]], [[1]]];
export const edge = () => [[[]]];
