// expect: any
// why: the value comes from the match that the test just made
export function subject(names) {
  const prefixes = [];
  for (const name of names) {
    if (name.match(/^xmlns:(.+)$/)) prefixes.push(RegExp.$1);
  }
  return prefixes;
}
export const ordinary = () => [[["xmlns:a", "id", "xmlns:b"]]];
export const edge = () => [[[]]];
