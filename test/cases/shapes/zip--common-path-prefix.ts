// expect: zip | take-while
// why: segments are kept while both lists agree
export function subject(from: string, to: string): string {
  const left = from.split("/");
  const right = to.split("/");
  const shared: string[] = [];
  for (let i = 0; i < Math.min(left.length, right.length); i++) {
    if (left[i] !== right[i]) break;
    shared.push(left[i]);
  }
  return shared.join("/");
}

export const ordinary = () => [["a/b/c", "a/b/d"]];

export const edge = () => [["a", "a/b"], ["a/b", "a"], ["", ""]];
