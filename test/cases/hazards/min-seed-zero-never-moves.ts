// expect: any
// why: a seed of 0 is the answer for positive values
export function subject(balances: number[]): number {
  let overdraft = 0;
  balances.forEach((balance) => {
    if (balance < overdraft) overdraft = balance;
  });
  return overdraft;
}

export const ordinary = () => [[[4, 9]], [[4, -2]]];

export const edge = () => [[[]], [[-0]]];
