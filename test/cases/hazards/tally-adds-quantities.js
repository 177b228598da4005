// expect: not tally
// why: each element adds its own quantity, not one
export function subject(lines) {
  const units = {};
  for (const line of lines) units[line.sku] = (units[line.sku] || 0) + line.quantity;
  return units;
}

export const ordinary = () => [[[{ sku: "a", quantity: 3 }, { sku: "a", quantity: 2 }]]];

export const edge = () => [[[]]];
