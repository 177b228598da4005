// expect: any
// why: a key ties with the text that the search starts from, and the loop keeps the key
/**
 * @param {string[]} lines
 * @param {string} saved
 */
export function subject(lines, saved) {
  let widest = saved;
  for (const line of lines) {
    if (widest <= line.length) widest = line.length;
  }
  return widest;
}
export const ordinary = () => [[["a", "abc"], "2"]];
export const edge = () => [[["a", "abc"], "3"]];
