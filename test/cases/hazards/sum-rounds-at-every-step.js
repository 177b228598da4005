// expect: any
// why: the total is rounded after each addition
export function subject(lines) {
  return lines.reduce((total, line) => Math.round(total + line.amount), 0);
}

export const ordinary = () => [[[{ amount: 0.4 }, { amount: 0.4 }, { amount: 0.4 }]]];

export const edge = () => [[[]]];
