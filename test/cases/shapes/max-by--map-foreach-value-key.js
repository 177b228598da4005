// expect: max-by
// why: Map.forEach hands over the value first and the key second
export function subject(pairs) {
  const ratios = new Map(pairs);
  let activeId = null;
  let mostVisible = 0;
  ratios.forEach((ratio, id) => {
    if (ratio > mostVisible) {
      mostVisible = ratio;
      activeId = id;
    }
  });
  return activeId;
}
export const ordinary = () => [
  [[["intro", 0.1], ["usage", 0.8], ["faq", 0.3]]],
];
export const edge = () => [
  [[]],
  [[["a", 0]]],
  [[["a", 1], ["b", 1]]],
];
