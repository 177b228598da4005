// expect: chunk
// why: a batch loop with a cached length that can stop early
const submit = async (orders) => orders.every((order) => order > 0);
export async function subject(orders, size) {
  let accepted = 0;
  for (let i = 0, total = orders.length; i < total; i = i + size) {
    const part = orders.slice(i, i + size);
    if (!(await submit(part))) break;
    accepted += part.length;
  }
  return accepted;
}
export const ordinary = () => [
  [[1, 2, 3, -4, 5], 2],
  [[1, 2, 3], 2],
];
export const edge = () => [
  [[], 2],
];
