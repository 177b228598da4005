// expect: not sum
// why: only the name is lodash's
import { eachRight as each } from "lodash-es";
export function subject(rows) {
  let total = 0;
  each(rows, (row) => {
    total += row.v;
  });
  return total;
}
export const ordinary = () => [[[{ v: 3 }, { v: 1 }]]];
export const edge = () => [[[]]];
