// expect: any
// why: truthiness narrows in the loop, but infers no predicate for strings
export function subject(parts: (string | undefined)[]): number[] {
  const present: string[] = [];
  for (const part of parts) {
    if (part) present.push(part);
  }
  return present.map((part) => part.length);
}

export const ordinary = () => [[["ab", "c"]]];

export const edge = () => [[["", undefined, "a"]], [[]]];
