// expect: min-by
// why: one nullable record holds both the winner and its cost
interface Carrier { name: string; base: number; perKg: number }
export function subject(carriers: Carrier[], kg: number): string | undefined {
  let best: { carrier: Carrier; cost: number } | undefined;
  for (const carrier of carriers) {
    const cost = carrier.base + carrier.perKg * kg;
    if (!best || cost < best.cost) {
      best = { carrier, cost };
    }
  }
  return best?.carrier.name;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ name: "air", base: 9, perKg: 4 }, { name: "sea", base: 20, perKg: 1 }], 10],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], 1],
  [[{ name: "a", base: 1, perKg: 1 }, { name: "b", base: 1, perKg: 1 }], 1],
  [[{ name: "a", base: 1, perKg: 1 }], NaN],
];
