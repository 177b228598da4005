// expect: not zip
// why: the list read by index is the one being pushed to
export function subject(deposits) {
  const balances = [0];
  for (let i = 0; i < deposits.length; i++) balances.push(balances[i] + deposits[i]);
  return balances;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
