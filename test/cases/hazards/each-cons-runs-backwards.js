// expect: any
// why: the pairs are visited last first, and the body records the order
export function subject(stops) {
  let route = "";
  for (let i = stops.length - 1; i > 0; i--) {
    route += `${stops[i]}>${stops[i - 1]} `;
  }
  return route;
}
export const ordinary = () => [[["a", "b", "c"]]];
export const edge = () => [[[]]];
