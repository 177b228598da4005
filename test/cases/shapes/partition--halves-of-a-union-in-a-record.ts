// expect: partition
// why: typeof narrows a union, and the seeds are cast
export function subject(values: (string | number)[]) {
  const { texts, numbers } = values.reduce(
    (halves, value) => {
      if (typeof value === "string") halves.texts.push(value);
      else halves.numbers.push(value);
      return halves;
    },
    { texts: [] as string[], numbers: [] as number[] },
  );
  return [texts.map((text) => text.length), numbers.map((number) => number.toFixed())];
}
export const ordinary = (): Parameters<typeof subject>[] => [[["a", 1, "bc"]]];
export const edge = (): Parameters<typeof subject>[] => [[[]]];
