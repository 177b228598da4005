// expect: any
// why: a library's zip types its elements as possibly undefined, and `zip` is a local
export function subject(cities: readonly string[], counts: readonly number[], zip: string): string[] {
  const out: string[] = [];
  cities.forEach((city, i) => {
    out.push(zip + city.toUpperCase() + counts[i].toFixed(1));
  });
  return out;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"], [5, 2, 9, 4, 7], "90210"],
];

export const edge = () => [
  [["a"], [1, 2], ""],
  [["a", "b"], [1], ""],
];
