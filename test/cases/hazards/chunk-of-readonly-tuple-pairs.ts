// expect: any
// why: the pieces are typed as pairs, which plain arrays do not satisfy
const join = ([key, value]: [string, string]) => `${key}=${value}`;
export function subject(flat: string[]): string[] {
  const pairs: [string, string][] = [];
  for (let i = 0; i < flat.length; i += 2) pairs.push([flat[i], flat[i + 1]]);
  return pairs.map(join);
}

export const ordinary = () => [[["a", "1", "b", "2"]]];

export const edge = () => [[["a"]], [[]]];
