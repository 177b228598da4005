// expect: any
// why: the reduce's type has no undefined, and an inferred return carries that on
function newest(builds: { n: number; tag: string }[]) {
  return builds.reduce((a, b) => (b.n > a.n ? b : a));
}
export function subject(builds: { n: number; tag: string }[]): string {
  const { tag } = newest(builds);
  return tag;
}

export const ordinary = () => [[[{ n: 1, tag: "a" }, { n: 4, tag: "b" }]]];

export const edge = () => [[[]]];
