// expect: any
// why: an inferred predicate would narrow the list to never in the failing branch
export function subject(values: string[]): string {
  let allText = true;
  for (const value of values) {
    if (typeof value !== "string") {
      allText = false;
      break;
    }
  }
  if (!allText) return `bad list of ${values.length}`;
  return values.join();
}

export const ordinary = () => [[["a", "b"]], [["a", 1]]];

export const edge = () => [[[]]];
