// expect: flat-map | map
// why: an inner loop pushes something made from both elements
export function subject(orders) {
  const rows = [];
  for (const order of orders) {
    for (const line of order.lines) {
      rows.push({ order: order.id, sku: line.sku });
    }
  }
  return rows;
}
export const ordinary = () => [
  [[{ id: 1, lines: [{ sku: "a" }, { sku: "b" }] }, { id: 2, lines: [{ sku: "c" }] }]],
];
export const edge = () => [
  [[]],
  [[{ id: 1, lines: [] }]],
  [[{ id: 1 }]],
];
