// expect: map
// why: for-in builds one string for each key
export function subject(params) {
  const parts = [];
  for (const key in params) {
    parts.push(encodeURIComponent(key) + "=" + encodeURIComponent(params[key]));
  }
  return parts.join("&");
}
export const ordinary = () => [
  [{ q: "a b", page: 2 }],
];
export const edge = () => [
  [{}],
  [undefined],
];
