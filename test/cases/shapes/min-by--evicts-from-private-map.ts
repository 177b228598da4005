// expect: min-by
// why: the least used key of a private Map is found and deleted
class Lfu {
  #entries: Map<string, { hits: number }>;
  constructor(entries: [string, { hits: number }][]) {
    this.#entries = new Map(entries);
  }
  evict(): string[] {
    let victim: string | null = null;
    let fewest = Infinity;
    for (const [key, { hits }] of this.#entries.entries()) {
      if (hits < fewest) {
        fewest = hits;
        victim = key;
      }
    }
    if (victim !== null) this.#entries.delete(victim);
    return [...this.#entries.keys()];
  }
}
export const subject = (entries: [string, { hits: number }][]) => new Lfu(entries).evict();

export const ordinary = () => [[[["a", { hits: 4 }], ["b", { hits: 1 }], ["c", { hits: 2 }]]]];

export const edge = () => [[[]], [[["a", { hits: 1 }], ["b", { hits: 1 }]]]];
