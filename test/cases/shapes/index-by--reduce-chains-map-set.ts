// expect: index-by
// why: reduce returns the result of Map.set
interface Sku { code: string; stock: number }
export function subject(skus: Sku[], wanted: string[]) {
  const byCode = skus.reduce((map, sku) => map.set(sku.code, sku), new Map<string, Sku>());
  return wanted.map((code) => byCode.get(code)?.stock);
}

export const ordinary = () => [[[{ code: "a", stock: 1 }, { code: "b", stock: 4 }], ["b"]]];

export const edge = () => [[[], ["a"]], [[{ code: "a", stock: 1 }, { code: "a", stock: 4 }], ["a"]]];
