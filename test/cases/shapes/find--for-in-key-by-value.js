// expect: find
// why: for-in returns the key that holds a value
export function subject(keyCodes, code) {
  for (var name in keyCodes) {
    if (keyCodes[name] === code) {
      return name;
    }
  }
  return null;
}
export const ordinary = () => [
  [{ enter: 13, escape: 27 }, 27],
  [{ enter: 13 }, 9],
];
export const edge = () => [
  [{}, 1],
  [{ "": 1 }, 1],
];
