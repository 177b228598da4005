// expect: min-by
// why: lodash's forEach is imported by its name
import { forEach } from "lodash-es";
export function subject(rows) {
  let best = null;
  forEach(rows, (row) => {
    if (best === null || row.v < best.v) best = row;
  });
  return best;
}
export const ordinary = () => [[[{ v: 3 }, { v: 1 }, { v: 2 }]]];
export const edge = () => [[[]], [undefined], [{ a: { v: 1 } }]];
