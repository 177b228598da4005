// expect: min-by
// why: the best score is on the left of a greater-than; the forEach skips by return
export function subject(sources, viewport) {
  let url = "placeholder.png";
  let waste = Infinity;
  sources.forEach(({ src, width }) => {
    if (width < viewport) return; // would look blurry
    const extra = width - viewport;
    if (waste > extra) {
      waste = extra;
      url = src;
    }
  });
  return url;
}
export const ordinary = () => [
  [[{ src: "s", width: 320 }, { src: "l", width: 1600 }, { src: "m", width: 800 }], 700],
];
export const edge = () => [
  [[], 1],
  [[{ src: "s", width: 3 }], 9],
  [[{ src: "a", width: 9 }, { src: "b", width: 9 }], 9],
  [[{ src: "a" }], 9],
];
