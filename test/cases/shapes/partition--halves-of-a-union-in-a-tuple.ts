// expect: partition
// why: the type of the reduce names the two halves
export function subject(values: (string | number)[]) {
  const [texts, numbers] = values.reduce<[string[], number[]]>(
    (halves, value) => {
      if (typeof value === "string") halves[0].push(value);
      else halves[1].push(value);
      return halves;
    },
    [[], []],
  );
  return [texts.map((text) => text.length), numbers.map((number) => number.toFixed())];
}
export const ordinary = (): Parameters<typeof subject>[] => [[["a", 1, "bc"]]];
export const edge = (): Parameters<typeof subject>[] => [[[]]];
