// expect: max-by
// why: an ES5 reduce overwrites its own parameter and returns it
export function subject(text) {
  return text.split(/\s+/).reduce(function (longest, word) {
    if (word.length > longest.length) {
      longest = word;
    }
    return longest;
  }, "");
}
export const ordinary = () => [
  ["a quicker brown fox"],
  ["one"],
];
export const edge = () => [
  [""],
  ["cat hen"],
];
