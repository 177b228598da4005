// expect: any
// why: unshift builds the result backwards
export function subject(logs) {
  const errors = [];
  for (const log of logs) if (log.level > 2) errors.unshift(log);
  return errors;
}

export const ordinary = () => [[[{ level: 3 }, { level: 1 }, { level: 5 }]]];

export const edge = () => [[[]]];
